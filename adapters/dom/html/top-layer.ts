/** The modal dialogs and the popovers that are shown, and what is inert. */
import { sharedState } from '#core';
import { type HostNode, onCleanup } from 'furrow';

import { pageOf } from '../page';
import { pageRules } from '../rules';
import { getAttribute, hasAttribute } from './attributes';
import { closestAround, isConnected } from './tree';

/** From the lowest to the topmost. */
const layer = sharedState('dom.topLayer', () => new Set<HostNode>());

function emptyLayer(): void {
  layer.clear();
}

export function raise(node: HostNode): void {
  layer.delete(node);
  layer.add(node);
  onCleanup(emptyLayer);
}

export function lower(node: HostNode): void {
  layer.delete(node);
}

const isOpenDialog = (node: HostNode): boolean =>
  node.type === 'dialog' && hasAttribute(node, 'open');

/** What has left the document, or has lost its attribute, drops out with no event. */
export function topLayer(): HostNode[] {
  for (const node of layer)
    if (!isConnected(node) || !(isOpenDialog(node) || popoverKindOf(node))) lower(node);
  return [...layer];
}

/** The `popover` property. */
export function popoverKindOf(node: HostNode): string | null {
  const kind = getAttribute(node, 'popover')?.toLowerCase();
  if (kind === undefined) return null;
  return /^(auto|hint|)$/.test(kind) ? kind || 'auto' : 'manual';
}

export function isOpenPopover(node: HostNode): boolean {
  return layer.has(node) && !isOpenDialog(node) && topLayer().includes(node);
}

/** On a real page, the environment's own styles decide. */
export function isClosedPopover(node: HostNode): boolean {
  if (!hasAttribute(node, 'popover') || pageOf(node).isReal) return false;
  return pageRules().hasNewerHtml && !isOpenPopover(node) && !isOpenDialog(node);
}

export function topModal(): HostNode | undefined {
  return layer.size === 0 ? undefined : topLayer().filter(isOpenDialog).at(-1);
}

/** The element that makes this one inert: one with `inert` around it, or a modal dialog over it. */
export function inertBy(node: HostNode): { node: HostNode; by: string } | undefined {
  const modal = topModal();
  const found = closestAround(node, (above) => above === modal || hasAttribute(above, 'inert'));
  if (found) return hasAttribute(found, 'inert') ? { node: found, by: '`inert`' } : undefined;
  return modal && { node: modal, by: '`showModal()`' };
}

/** Whether Escape leaves this dialog open. */
export function ignoresEscape(dialog: HostNode): boolean {
  return getAttribute(dialog, 'closedby')?.toLowerCase() === 'none';
}
