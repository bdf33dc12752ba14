/** The text in a control, and the selection in that text. */
import { misuse, type HostNode } from 'furrow';

import { pageOf, type Selection } from '../page';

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
  return pageOf(node).selectionOf(node);
}

/** Selects a part of a field's text, or with no `end` places the caret. */
export function select(
  node: HostNode,
  start: number,
  end = start,
  direction: Selection['direction'] = 'none',
): void {
  const last = Math.min(end, shownText(node).length);
  pageOf(node).select(node, { start: Math.min(start, last), end: last, direction });
}

/** What a browser reads in a number or a time that is still being typed. */
export function completed(type: string | undefined, text: string): string {
  // On the way to "1.5", it reads "1." as 1.
  if (type === 'number') return text.replace(/^\+|\.$/g, '');
  // And on the way to "09:30", it reads "09:3" as three minutes past.
  return type === 'time' ? text.replace(/^(\d\d:)(\d)$/, '$10$2') : text;
}

export function checkFileValue(value: string): void {
  if (value === '') return;
  throw misuse(
    'The value of a file input can only be set to an empty string. Give it `files` instead.',
  );
}
