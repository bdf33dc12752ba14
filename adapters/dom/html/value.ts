/** The text in a control, and the selection in that text. */
import { misuse, type HostNode } from 'furrow';

import { pageOf, type Selection, type Span } from '../page';
import { contentSelectionOf, replaceContent, selectContent } from './content-editable';

/** Whether the node holds its text and caret itself. Those of any other are in the document. */
function isControl({ type }: HostNode): boolean {
  return type === 'input' || type === 'textarea';
}

/** The `value` property of a control or an option. */
export function valueOf(node: HostNode): string {
  return pageOf(node).getValue(node);
}

export function defaultValueOf(node: HostNode): string {
  return pageOf(node).defaultValueOf(node);
}

export function shownText(node: HostNode): string {
  return pageOf(node).shownText(node);
}

export function selectionOf(node: HostNode): Selection {
  return isControl(node) ? pageOf(node).selectionOf(node) : contentSelectionOf(node);
}

/** Puts what the user typed in place of a part of the text. */
export function replaceText(node: HostNode, data: string, span: Span): void {
  if (isControl(node)) pageOf(node).replaceText(node, data, span);
  else replaceContent(node, data, span);
}

/** Selects a part of a field's text, or with no `end` places the caret. */
export function select(
  node: HostNode,
  start: number,
  end = start,
  direction: Selection['direction'] = 'none',
): void {
  const last = Math.min(end, shownText(node).length);
  const selection = { start: Math.min(start, last), end: last, direction };
  if (isControl(node)) pageOf(node).select(node, selection);
  else selectContent(node, selection);
}

/** Where a caret that scripts cannot see is at first, and after a script has set the value. */
export function unplacedCaret(field: HostNode): Selection {
  const offset = shownText(field).length;
  return { start: offset, end: offset, direction: 'none' };
}

/** What a browser reads in a number or a time that is still being typed. */
export function completed(type: string | undefined, text: string): string {
  // On the way to "1.5", it reads "1." as 1.
  if (type === 'number') return text.replace(/^\+|\.$/g, '');
  // And on the way to "09:30", it reads "09:3" as three minutes past.
  return type === 'time' ? text.replace(/^(\d\d:)(\d)$/, '$10$2') : text;
}

export const FILE_VALUE_ADVICE =
  'The value of a file input can only be set to an empty string. Give it `files` instead.';

export function checkFileValue(value: string): void {
  if (value !== '') throw misuse(FILE_VALUE_ADVICE);
}
