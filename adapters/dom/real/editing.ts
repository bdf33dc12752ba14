/** The text and the caret of a real field, as the user types. */
import type { HostNode } from 'furrow';

import { emit } from '../events/emit';
import { define } from '../events/event-classes';
import { hidesCaret, inputType } from '../html/input-type';
import { completed, unplacedCaret } from '../html/value';
import type { Selection, Span } from '../page';
import { getValue, setValue } from './controls';
import { realNodeOf, viewOf } from './nodes';
import { markAsUserEdit } from './user-edit';
import { listen } from '../events/unspied';

/** What a DOM shows no script: half a number or a date, and the caret in those or in an address. */
interface Typing {
  /** The field's value when this was noted. Once it has another, a script has written to it. */
  readonly value: string;
  readonly text: string;
  selection?: Selection;
}

const typing = new WeakMap<HostNode, Typing>();
/** The value before the edits that no native `change` has told of yet. */
const valuesBeforeEdit = new WeakMap<HostNode, string>();

function typingIn(field: HostNode): Typing {
  const value = getValue(field);
  const noted = typing.get(field);
  return noted?.value === value ? noted : { value, text: value };
}

export function shownText(node: HostNode): string {
  const isControl = node.type === 'input' || node.type === 'textarea';
  return isControl ? typingIn(node).text : (realNodeOf(node).textContent ?? '');
}

export function commitEdit(field: HostNode): void {
  const before = valuesBeforeEdit.get(field);
  if (before === undefined) return;
  valuesBeforeEdit.delete(field);
  const value = getValue(field);
  const isUsers = typing.get(field)?.value === value;
  if (isUsers && before !== value) emit(field, 'change');
}

export function forgetEdit(field: HostNode): void {
  valuesBeforeEdit.delete(field);
}

export function replaceText(node: HostNode, data: string, span: Span): void {
  if (!valuesBeforeEdit.has(node)) valuesBeforeEdit.set(node, getValue(node));
  watchFields(realNodeOf(node).ownerDocument);
  const shown = shownText(node);
  const text = shown.slice(0, span[0]) + data + shown.slice(span[1]);
  setValue(node, completed(inputType(node), text));
  markAsUserEdit(realNodeOf(node));
  typing.set(node, { value: getValue(node), text });
}

export function selectionOf(node: HostNode): Selection {
  const { selectionStart: start, selectionEnd: end, selectionDirection } = realNodeOf(node);
  const { value, text, selection } = typingIn(node);
  if (typeof start !== 'number' || typeof end !== 'number') return selection ?? unplacedCaret(node);
  // The DOM counts in the value, which lacks the space that was just typed at the end of a URL.
  if (selection && text !== value) return selection;
  return { start, end, direction: selectionDirection ?? 'none' };
}

export function select(node: HostNode, selection: Selection): void {
  const element = realNodeOf(node);
  const { start, end, direction } = selection;
  typing.set(node, { ...typingIn(node), selection });
  if (typeof element.selectionStart !== 'number') return;
  // jsdom answers each call with a `select` event, a timer later.
  if (start !== element.selectionStart || end !== element.selectionEnd) {
    element.setSelectionRange(start, end, direction);
  }
}

const watched = new WeakSet<object>();

/** Where the caret is hidden, a script's `select()` leaves no trace, so the field has to tell of it. */
function noticeSelect(field: HostNode): void {
  if (!hidesCaret(field) || watched.has(field)) return;
  watched.add(field);
  const element = realNodeOf(field);
  const { select: own } = Object.getOwnPropertyDescriptors(element);
  define(element, 'select', () => {
    (own?.value ?? (Object.getPrototypeOf(element) as HTMLInputElement).select).call(element);
    select(field, { start: 0, end: shownText(field).length, direction: 'none' });
  });
}

/** The document hears of the focus first, so `change` comes before any element hears of the `blur`. */
export function watchFields(document: Document): void {
  if (watched.has(document)) return;
  watched.add(document);
  const fieldOf = (event: Event): HostNode => viewOf(event.composedPath()[0] as Element);
  listen(document, 'focus', (event) => noticeSelect(fieldOf(event)));
  listen(document, 'blur', (event) => commitEdit(fieldOf(event)));
}
