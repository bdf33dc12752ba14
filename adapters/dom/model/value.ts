import { misuse, textOf, type HostNode } from 'furrow';

import { getAttribute, setAttribute } from './attributes';
import { holdsValue, inputType, isCheckable } from './input-type';
import { optionsOf, optionValue, selectedOptions, selectOnly } from './options';
import { sanitize } from './sanitize';
import { peek, stateOf, type Selection } from './state';

export function defaultValueOf(node: HostNode): string {
  if (node.type === 'textarea') return peek(node).defaultText ?? textOf(node);
  return getAttribute(node, 'value') ?? '';
}

export function setDefaultValue(node: HostNode, value: string): void {
  if (node.type === 'textarea') stateOf(node).defaultText = value;
  else setAttribute(node, 'value', value);
}

/** What a field, or an editable element, shows. Half a number or a date shows, although the value is still empty. */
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
  // On the way to "1.5", a browser reads "1." as 1.
  if (type === 'number') return sanitize(node, shownText(node).replace(/^\+|\.$/g, ''));
  // And on the way to "09:30", it reads "09:3" as three minutes past.
  if (type === 'time') return sanitize(node, shownText(node).replace(/^(\d\d:)(\d)$/, '$10$2'));
  if (holdsValue(node)) return sanitize(node, shownText(node));
  return getAttribute(node, 'value') ?? (isCheckable(node) ? 'on' : '');
}

/** Sets `value` as a script does. A new value puts the caret at its end. */
export function setValue(node: HostNode, value: string): void {
  if (node.type === 'select') {
    selectOnly(node, [optionsOf(node).find((option) => optionValue(option) === value)]);
  } else if (inputType(node) === 'file') {
    if (value !== '') {
      throw misuse(
        'The value of a file input can only be set to an empty string. Give it `files` instead.',
      );
    }
    stateOf(node).files = [];
  } else if (holdsValue(node)) {
    const text = sanitize(node, value);
    const isNew = text !== shownText(node);
    Object.assign(stateOf(node), { text, isEdited: false });
    if (isNew) select(node, text.length);
  } else {
    setAttribute(node, 'value', value);
  }
}

export function selectionOf(node: HostNode): Selection {
  const { start = 0, end = 0, direction = 'none' } = peek(node).selection ?? {};
  const { length } = shownText(node);
  return { start: Math.min(start, length), end: Math.min(end, length), direction };
}

/** Selects a part of a field's text, or with no `end` places the caret. */
export function select(
  node: HostNode,
  start: number,
  end = start,
  direction: Selection['direction'] = 'none',
): void {
  const last = Math.min(end, shownText(node).length);
  stateOf(node).selection = { start: Math.min(start, last), end: last, direction };
}
