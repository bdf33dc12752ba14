/** Moves the caret and the selection in a text. */
import type { HostNode } from 'furrow';

import { editingHostOf } from '../html/focusable';
import { isField } from '../html/input-type';
import { select, selectionOf, shownText } from '../html/value';
import { domNodeOf } from '../page';
import { hasText, stepFrom } from './edit';

/** Where a key takes the caret. */
export type Motion = (text: string, offset: number) => number;

/** The selection of the document that a node is in. A field keeps one of its own. */
export function documentSelection(node: HostNode): Selection | null {
  return domNodeOf(node).ownerDocument.getSelection();
}

/** Selects from `anchor`, which stays where it is if the selection grows, to `caret`. */
export function selectBetween(node: HostNode, anchor: number, caret = anchor): void {
  if (caret < anchor) select(node, caret, anchor, 'backward');
  else select(node, anchor, caret, caret > anchor ? 'forward' : 'none');
}

export function moveCaret(node: HostNode, motion: Motion, isExtending = false): void {
  if (!hasText(node)) return;
  const { start, end, direction } = selectionOf(node);
  const [anchor, caret] = direction === 'backward' ? [end, start] : [start, end];
  const next = motion(shownText(node), caret);
  selectBetween(node, isExtending ? anchor : next, next);
}

/** Left and Right. Unless it extends a selection, the caret goes to that side of it. */
export function stepCaret(node: HostNode, way: -1 | 1, isExtending = false): void {
  if (!hasText(node)) return;
  const { start, end } = selectionOf(node);
  if (start !== end && !isExtending) select(node, way < 0 ? start : end);
  else moveCaret(node, (text, offset) => stepFrom(text, offset, way), isExtending);
}

/** Selects the text that is being edited at this node, or else the whole page. */
export function selectAll(node: HostNode): void {
  const owner = isField(node) ? node : editingHostOf(node);
  if (owner) select(owner, 0, shownText(owner).length);
  else documentSelection(node)?.selectAllChildren(domNodeOf(node).ownerDocument.body);
}

export function selectedText(node: HostNode): string {
  if (!hasText(node)) return documentSelection(node)?.toString() ?? '';
  const { start, end } = selectionOf(node);
  return shownText(node).slice(start, end);
}
