/** Changes the text of a field, or of a `contentEditable` element, as a user does. */
import { graphemes, type HostNode } from 'furrow';

import { emit, emitChange } from '../events/emit';
import { hasAttribute, integerAttribute } from '../html/attributes';
import { editingHostOf } from '../html/focusable';
import { isDisabled } from '../html/forms';
import { inputType, isField, isFreeText, isSegmented } from '../html/input-type';
import { select, selectionOf, shownText, valueOf } from '../html/value';
import { pageOf, type Span } from '../page';

/** Whether the node has a caret. */
export function hasText(node: HostNode): boolean {
  return isField(node) || editingHostOf(node) === node;
}

export function isEditable(node: HostNode): boolean {
  return hasText(node) && !hasAttribute(node, 'readonly') && !isDisabled(node);
}

/** The place one character before or after `offset`. */
export function stepFrom(text: string, offset: number, direction: -1 | 1): number {
  const next =
    direction < 0 ? graphemes(text.slice(0, offset)).at(-1) : graphemes(text.slice(offset))[0];
  return offset + direction * (next?.length ?? 0);
}

/** As much of `data` as the field takes in place of a range. */
function accepted(node: HostNode, data: string, [start, end]: Span): string {
  const text = shownText(node);
  const type = inputType(node);
  if (type === 'number') {
    const next = text.slice(0, start) + data + text.slice(end);
    return /^[-+]?\d*\.?\d*(e[-+]?\d*)?$/i.test(next) ? data : '';
  }
  // A browser moves from the hours to the minutes on its own.
  if (type === 'time' && /^\d\d$/.test(text.slice(0, start)) && /^\d/.test(data)) return `:${data}`;

  const whole = data.replace(/\r\n?|\n/g, type ? ' ' : '\n');
  const limit = isFreeText(node) ? (integerAttribute(node, 'maxlength') ?? -1) : -1;
  if (limit < 0) return whole;
  let room = limit - text.length + end - start;
  return graphemes(whole)
    .filter(({ length }) => (room -= length) >= 0)
    .join('');
}

function rangeFor(node: HostNode, kind: string): Span {
  const { start, end } = selectionOf(node);
  if (start !== end) return [start, end];
  if (kind === 'deleteContentBackward') return [stepFrom(shownText(node), start, -1), end];
  return [start, kind === 'deleteContentForward' ? stepFrom(shownText(node), end, 1) : end];
}

/** Puts `data` in place of the selection. `kind` is the `inputType` of the events. */
export function edit(node: HostNode, kind: string, data = ''): void {
  if (!isEditable(node)) return;
  const isWhole = isSegmented(node);
  if (!isWhole && !emit(node, 'beforeinput', { inputType: kind, data: data || null })) return;

  const range = rangeFor(node, kind);
  const inserted = data && accepted(node, data, range);
  if (data ? !inserted : range[0] === range[1]) return;

  const before = valueOf(node);
  pageOf(node).replaceText(node, inserted, range);
  select(node, range[0] + inserted.length);
  if (!isWhole) emit(node, 'input', { inputType: kind, data: inserted || null });
  else if (valueOf(node) !== before) emitChange(node);
}
