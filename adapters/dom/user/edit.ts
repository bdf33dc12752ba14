/** Changes the text of a field, or of a `contentEditable` element, as a user does. */
import type { HostNode } from 'furrow';

import { hasAttribute, integerAttribute } from '../html/attributes';
import { editingHostOf } from '../html/focusable';
import { isDisabled } from '../html/forms';
import { isField, isFreeText } from '../html/input-type';
import { replaceText, select, selectionOf, shownText, valueOf } from '../html/value';
import { pageOf, type Span } from '../page';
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
export function stepFrom(session: Session, text: string, offset: number, way: -1 | 1): number {
  const { characters } = session.rules.text;
  const next =
    way < 0 ? characters(text.slice(0, offset)).at(-1) : characters(text.slice(offset))[0];
  return offset + way * (next?.length ?? 0);
}

function spanFor(session: Session, node: HostNode, kind: string): Span {
  const { start, end } = selectionOf(node);
  if (start !== end || !kind.startsWith('deleteContent')) return [start, end];
  const text = shownText(node);
  if (kind === 'deleteContentForward') return [start, stepFrom(session, text, start, 1)];
  const character = text.slice(stepFrom(session, text, start, -1), start);
  return [start - session.rules.text.backspaced(character).length, start];
}

/** As much of `data` as `maxLength` has room for, in place of a span. */
function fitting(session: Session, node: HostNode, data: string, [start, end]: Span): string {
  const limit = isFreeText(node) ? (integerAttribute(node, 'maxlength') ?? -1) : -1;
  if (limit < 0) return data;
  let room = limit - shownText(node).length + end - start;
  const characters = session.rules.text.characters(data);
  return characters.filter(({ length }) => (room -= length) >= 0).join('');
}

/** Puts `data` in place of the selection. `inputType` is that of the events. */
export function edit(session: Session, node: HostNode, inputType: string, data = ''): void {
  if (!isEditable(node)) return;
  const { admit, eventData, isNews, isWhole } = session.rules.text;
  const tellsOfEach = !isWhole(node);
  const asks = { inputType, data: eventData(node, data) };
  if (tellsOfEach && !signal(session, node, 'beforeinput', asks)) return;

  const [admitted, span] = admit(node, data, spanFor(session, node, inputType)) ?? [];
  if (admitted === undefined || !span) return;
  const inserted = fitting(session, node, admitted, span);
  if (data ? !inserted : span[0] === span[1]) return;

  const before = tellsOfEach ? '' : valueOf(node);
  replaceText(node, inserted, span);
  select(node, span[0] + inserted.length);
  if (tellsOfEach) {
    signal(session, node, 'input', { inputType, data: eventData(node, data, inserted) });
  } else if (isNews(node, before)) {
    pageOf(node).forgetEdit(node);
    signalChange(session, node);
  }
}
