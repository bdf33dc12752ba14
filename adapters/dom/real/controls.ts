/** Reads and writes what real controls hold. */
import type { HostNode } from 'furrow';

import { radioGroup } from '../html/checked';
import { controlsOf } from '../html/forms';
import { holdsValue, inputType, isCheckable } from '../html/input-type';
import { optionsOf, optionValue } from '../html/options';
import { checkFileValue } from '../html/value';
import { toText } from '../html/words';
import { realNodeOf } from './nodes';

export function getValue(node: HostNode): string {
  return toText(realNodeOf(node).value ?? '');
}

/** React DOM watches the node's own `value`, and takes a write there for no change of the user's. */
export function setValue(node: HostNode, value: string): void {
  if (inputType(node) === 'file') checkFileValue(value);
  const element = realNodeOf(node);
  Reflect.set(Object.getPrototypeOf(element) as object, 'value', value, element);
}

export function isSelected(option: HostNode): boolean {
  return realNodeOf<HTMLOptionElement>(option).selected;
}

export function setSelected(option: HostNode, selected: boolean): void {
  realNodeOf<HTMLOptionElement>(option).selected = selected;
}

export function isValid(node: HostNode): boolean {
  if (node.type === 'form') return controlsOf(node).every(isValid);
  const { willValidate, validity } = realNodeOf(node);
  return !willValidate || validity.valid;
}

function restoreSelect(select: HostNode, value: unknown): void {
  const values = new Set([value].flat().map(toText));
  if (!select.props['multiple']) return setValue(select, toText(value));
  for (const option of optionsOf(select)) setSelected(option, values.has(optionValue(option)));
}

export function restoreControl(control: HostNode): void {
  for (const node of radioGroup(control)) {
    const element = realNodeOf(node);
    const { value = null, checked = null } = node.props;
    if (isCheckable(node)) element.checked = Boolean(checked ?? element.checked);
    else if (node.type === 'select' && value !== null) restoreSelect(node, value);
    // Also with no prop, so that React DOM takes note of the value that the field has now.
    else if (holdsValue(node)) element.value = toText(value ?? element.value);
  }
}
