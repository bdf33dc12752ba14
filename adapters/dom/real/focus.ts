/** The focus: the document's, or that of a node which the document cannot tell of. */
import { isOnScreen } from '#core';
import { type HostNode, perTest } from 'furrow';

import { emit } from '../events/emit';
import { pageOf, setCurrentPage } from '../page';
import { commitEdit } from './editing';
import { act, pageDocument } from './events';
import { realNodeOf, viewOf } from './nodes';

/** The node that was last focused in a frame, or in a portal that leads outside the document. */
const elsewhere = perTest('dom.focusElsewhere', () => ({ node: null as HostNode | null }));

/** No DOM lets such a node take the focus, although it shows on `screen`. */
function isInStrayPortal(node: HostNode): boolean {
  return !realNodeOf(node).isConnected && isOnScreen(node);
}

function keepsFocus(node: HostNode): boolean {
  const element = realNodeOf(node);
  return element.ownerDocument.activeElement === element || isInStrayPortal(node);
}

export function focusedNode(): HostNode | null {
  const { activeElement, body } = pageDocument();
  let active = activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  const own = active && active !== body ? viewOf(active) : null;
  if (own && own.type !== 'iframe') return own;
  const { node } = elsewhere();
  return node && keepsFocus(node) ? node : own;
}

/** jsdom puts the caret at the start of what it focuses, although a click has just placed it. */
function focusKeepingCaret(next: HostNode): void {
  const element = realNodeOf(next);
  const selection = element.ownerDocument.getSelection();
  const { anchorNode, anchorOffset = 0, focusNode, focusOffset = 0 } = selection ?? {};
  element.focus();
  if (anchorNode && focusNode && element.contains(anchorNode) && element.contains(focusNode)) {
    selection?.setBaseAndExtent(anchorNode, anchorOffset, focusNode, focusOffset);
  }
}

function blur(node: HostNode): void {
  if (!isInStrayPortal(node)) return act(node, () => realNodeOf(node).blur());
  commitEdit(node);
  for (const type of ['blur', 'focusout']) emit(node, type);
}

function focus(node: HostNode): void {
  if (!isInStrayPortal(node)) return act(node, () => focusKeepingCaret(node));
  for (const type of ['focus', 'focusin']) emit(node, type);
}

function isElsewhere(node: HostNode): boolean {
  return realNodeOf(node).ownerDocument !== pageDocument() || isInStrayPortal(node);
}

export function moveFocus(next: HostNode | null): void {
  if (next) setCurrentPage(pageOf(next));
  const previous = focusedNode();
  if (previous === next) return;
  elsewhere().node = null;
  // Within the document, to focus one node blurs the other.
  if (previous && (!next || isElsewhere(previous) || isElsewhere(next))) blur(previous);
  if (!next) return;
  if (isElsewhere(next)) elsewhere().node = next;
  focus(next);
}
