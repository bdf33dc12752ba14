/** Of the `details` that have one `name`, only one is open. */
import type { HostNode } from 'furrow';

import { getAttribute } from '../../html/attributes';
import { descendants, rootOf } from '../../html/tree';
import { domNodeOf } from '../../page';
import { pageRules } from '../../rules';
import { peek, stateOf } from '../model/state';

const isOpen = (node: HostNode): boolean =>
  node.type === 'details' && getAttribute(node, 'open') !== null;

function close(node: HostNode): void {
  domNodeOf(node).removeAttribute('open');
}

function rivalsOf(node: HostNode): HostNode[] {
  const name = isOpen(node) && pageRules().hasNewerHtml && getAttribute(node, 'name');
  if (!name) return [];
  return descendants(
    rootOf(node),
    (other) => other !== node && isOpen(other) && getAttribute(other, 'name') === name,
  );
}

/** The one that has just been opened closes the rest. */
export function closeRivals(node: HostNode): void {
  if (!node.parent) return;
  stateOf(node).isInGroup = true;
  for (const rival of rivalsOf(node)) close(rival);
}

/** One that comes into the page open gives way to one that was there. */
export function joinGroup(node: HostNode): void {
  if (peek(node).isInGroup) return;
  stateOf(node).isInGroup = true;
  if (rivalsOf(node).some((rival) => peek(rival).isInGroup)) close(node);
}
