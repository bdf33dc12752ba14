/** Which of a host's children each slot shows: DOM, "Finding slots and slottables". */
import type { HostChild, HostNode } from 'furrow';

import { descendants, rootOf } from '../../html/tree';
import { getAttribute } from '../model/attributes';
import { isComment } from '../model/character-data';
import { isHtml } from '../model/namespace';
import { standInOf } from '../model/stand-in-of';
import { peek } from '../model/state';
import { hostOf } from './trees';

export function isSlot(node: HostChild): node is HostNode {
  return !node.isText && node.type === 'slot' && isHtml(node);
}

function slotNamed(shadow: HostNode, name: string): HostNode | undefined {
  return descendants(shadow, isSlot).find((slot) => (getAttribute(slot, 'name') ?? '') === name);
}

/** The name of the slot that a node asks for. A comment asks for none. */
function wantedBy(node: HostChild): string | undefined {
  if (node.isText) return isComment(node) ? undefined : '';
  return getAttribute(node, 'slot') ?? '';
}

export function slotOf(node: HostChild): HostNode | undefined {
  const shadow = node.parent && peek(node.parent).shadow;
  const name = shadow ? wantedBy(node) : undefined;
  return shadow && name !== undefined ? slotNamed(shadow, name) : undefined;
}

/** `assignedSlot`, which does not give a closed tree away. */
export function openSlotOf(node: HostChild): HTMLElement | null {
  const slot = slotOf(node);
  return slot && !peek(rootOf(slot)).isClosed ? standInOf(slot) : null;
}

export function assignedTo(slot: HostNode): HostChild[] {
  const root = rootOf(slot);
  const host = hostOf(root);
  const name = getAttribute(slot, 'name') ?? '';
  if (!host || slotNamed(root, name) !== slot) return [];
  return host.children.filter((child) => wantedBy(child) === name);
}

/** What a slot shows in the end: with its fallback, and with other slots replaced by what they show. */
export function flattened(slot: HostNode): HostChild[] {
  if (!hostOf(rootOf(slot))) return [];
  const assigned = assignedTo(slot);
  const shown = assigned.length > 0 ? assigned : slot.children.filter((each) => !isComment(each));
  return shown.flatMap((node) => (isSlot(node) && hostOf(rootOf(node)) ? flattened(node) : node));
}
