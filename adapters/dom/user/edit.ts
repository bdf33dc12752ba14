/** Changes the text of a field, or of a `contentEditable` element, as a user does. */
import { graphemes } from '#core';
import type { HostNode } from 'furrow';

import { hasAttribute, integerAttribute } from '../html/attributes';
import { editingHostOf } from '../html/focusable';
import { isDisabled } from '../html/forms';
import { isField, isFreeText, isSegmented } from '../html/input-type';
import { replaceText, select, selectionOf, shownText, valueOf } from '../html/value';
import { pageOf, type Span } from '../page';
import { admit, backspaced } from './field-text';
import type { Session } from './session';
import { signal, signalChange } from './signal';

/** Whether the node has a caret. */
export function hasText(node: HostNode): boolean {
  return isField(node) || editingHostOf(node) === node;
}

export function isEditable(node: HostNode): boolean {
  return hasText(node) && !hasAttribute(node, 'readonly') && !isDisabled(node);
}

/** The place one character before or after `offset`. */
export function stepFrom(text: string, offset: number, way: -1 | 1): number {
  const next = way < 0 ? graphemes(text.slice(0, offset)).at(-1) : graphemes(text.slice(offset))[0];
  return offset + way * (next?.length ?? 0);
}

function spanFor(node: HostNode, kind: string): Span {
  const { start, end } = selectionOf(node);
  if (start !== end || !kind.startsWith('deleteContent')) return [start, end];
  const text = shownText(node);
  if (kind === 'deleteContentForward') return [start, stepFrom(text, start, 1)];
  const character = text.slice(stepFrom(text, start, -1), start);
  return [start - backspaced(character).length, start];
}

/** As much of `data` as `maxLength` has room for, in place of a span. */
function fitting(node: HostNode, data: string, [start, end]: Span): string {
  const limit = isFreeText(node) ? (integerAttribute(node, 'maxlength') ?? -1) : -1;
  if (limit < 0) return data;
  let room = limit - shownText(node).length + end - start;
  return graphemes(data)
    .filter(({ length }) => (room -= length) >= 0)
    .join('');
}

/** Puts `data` in place of the selection. `inputType` is that of the events. */
export function edit(session: Session, node: HostNode, inputType: string, data = ''): void {
  if (!isEditable(node)) return;
  // A date or a time tells of an edit only once it has a whole value.
  const tellsOfEach = !isSegmented(node);
  const asks = { inputType, data: data || null };
  if (tellsOfEach && !signal(session, node, 'beforeinput', asks)) return;

  const [admitted, span] = admit(node, data, spanFor(node, inputType)) ?? [];
  if (admitted === undefined || !span) return;
  const inserted = fitting(node, admitted, span);
  if (data ? !inserted : span[0] === span[1]) return;

  const before = tellsOfEach ? '' : valueOf(node);
  replaceText(node, inserted, span);
  select(node, span[0] + inserted.length);
  if (tellsOfEach) {
    signal(session, node, 'input', { inputType, data: inserted || null });
  } else if (valueOf(node) !== before) {
    pageOf(node).forgetEdit(node);
    signalChange(session, node);
  }
}
