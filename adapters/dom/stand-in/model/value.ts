import { textOf, type HostNode } from 'furrow';

import { hidesCaret, holdsValue, inputType, isCheckable } from '../../html/input-type';
import { optionsOf, optionValue } from '../../html/options';
import { completed, FILE_VALUE_ADVICE, select, unplacedCaret } from '../../html/value';
import type { Selection } from '../../page';
import { refusal } from '../checks/refusal';
import { getAttribute, setAttribute } from './attributes';
import { selectedOptions, selectOnly } from './options';
import { sanitize } from './sanitize';
import { peek, stateOf } from './state';

const NO_FILE_NAME =
  'This input element accepts a filename, which may only be programmatically set to the empty string.';

export function defaultValueOf(node: HostNode): string {
  if (node.type === 'textarea') return peek(node).defaultText ?? textOf(node);
  return getAttribute(node, 'value') ?? '';
}

export function setDefaultValue(node: HostNode, value: string): void {
  if (node.type === 'textarea') stateOf(node).defaultText = value;
  else setAttribute(node, 'value', value);
}

export function shownText(node: HostNode): string {
  if (node.type !== 'input' && node.type !== 'textarea') return textOf(node);
  return peek(node).text ?? sanitize(node, defaultValueOf(node));
}

export function filesOf(node: HostNode): readonly File[] {
  return peek(node).files ?? [];
}

/** The `value` property of a control or an option. */
export function valueOf(node: HostNode): string {
  if (node.type === 'option') return optionValue(node);
  if (node.type === 'output') return textOf(node);
  if (node.type === 'select') return selectedOptions(node).map(optionValue)[0] ?? '';

  const type = inputType(node);
  if (type === 'file') return filesOf(node).map(({ name }) => `C:\\fakepath\\${name}`)[0] ?? '';
  if (holdsValue(node)) return sanitize(node, completed(type, shownText(node)));
  return getAttribute(node, 'value') ?? (isCheckable(node) ? 'on' : '');
}

/** Sets `value` as a script does. A new value puts the caret at its end. */
export function setValue(node: HostNode, value: string): void {
  if (node.type === 'select') {
    selectOnly(node, [optionsOf(node).find((option) => optionValue(option) === value)]);
  } else if (inputType(node) === 'file') {
    if (value !== '') throw refusal('InvalidStateError', NO_FILE_NAME, FILE_VALUE_ADVICE);
    stateOf(node).files = [];
  } else if (holdsValue(node)) {
    const text = sanitize(node, value);
    const isNew = text !== shownText(node);
    Object.assign(stateOf(node), { text, isEdited: false });
    if (isNew && hidesCaret(node)) stateOf(node).selection = undefined;
    else if (isNew) select(node, text.length);
  } else {
    setAttribute(node, 'value', value);
  }
}

export function selectionOf(node: HostNode): Selection {
  const { selection } = peek(node);
  if (!selection && hidesCaret(node)) return unplacedCaret(node);
  const { start = 0, end = 0, direction = 'none' } = selection ?? {};
  const { length } = shownText(node);
  return { start: Math.min(start, length), end: Math.min(end, length), direction };
}
