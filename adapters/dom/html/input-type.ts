import type { HostNode } from 'furrow';

import { getAttribute } from './attributes';
import { words } from './words';

const TEXT_TYPES = 'email password search tel text url';
const DATE_TYPES = 'date datetime-local month time week';
const BUTTON_TYPES = 'button image reset submit';

const FREE_TEXT = words(TEXT_TYPES);
const TYPED = words(`${TEXT_TYPES} ${DATE_TYPES} number`);
const BUTTONS = words(BUTTON_TYPES);
const KNOWN = new Set([...TYPED, ...BUTTONS, ...words('checkbox color file hidden radio range')]);

/** An input's `type` as a browser takes it: `text` for none, or an unknown one. Not an input: none. */
export function inputType(node: HostNode): string | undefined {
  if (node.type !== 'input') return undefined;
  const type = getAttribute(node, 'type')?.toLowerCase() ?? 'text';
  return KNOWN.has(type) ? type : 'text';
}

/** What a `button`, or an input that is one, does: `submit`, `reset` or `button`. */
export function buttonType(node: HostNode): string | undefined {
  if (node.type === 'button') {
    const type = getAttribute(node, 'type')?.toLowerCase();
    return type === 'button' || type === 'reset' ? type : 'submit';
  }
  const type = inputType(node) ?? '';
  if (!BUTTONS.has(type)) return undefined;
  return type === 'image' ? 'submit' : type;
}

/** Whether this is a checkbox or a radio button. */
export function isCheckable(node: HostNode): boolean {
  const type = inputType(node);
  return type === 'checkbox' || type === 'radio';
}

/** Whether this is a `button`, or an input that is pressed as one is. */
export function isPressable(node: HostNode): boolean {
  const type = inputType(node);
  return !!buttonType(node) || isCheckable(node) || type === 'color' || type === 'file';
}

/** Whether a user types into this control. */
export function isField(node: HostNode): boolean {
  return node.type === 'textarea' || TYPED.has(inputType(node) ?? '');
}

/** Whether this field takes any text, so that `maxLength` and `pattern` apply. */
export function isFreeText(node: HostNode): boolean {
  return node.type === 'textarea' || FREE_TEXT.has(inputType(node) ?? '');
}

/** A browser shows a script no selection in an email address, a number or a date. */
export function hidesCaret(node: HostNode): boolean {
  return isField(node) && (!isFreeText(node) || inputType(node) === 'email');
}

/** Whether this control's value is its own state, not an attribute: a field, a slider or a colour. */
export function holdsValue(node: HostNode): boolean {
  const type = inputType(node);
  return isField(node) || type === 'range' || type === 'color';
}

/** A date or a time: it has no value until it is whole. */
export function isSegmented(node: HostNode): boolean {
  return isField(node) && !isFreeText(node) && inputType(node) !== 'number';
}
