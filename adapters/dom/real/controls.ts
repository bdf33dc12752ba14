/** Reads and writes what real controls hold. */
import type { HostNode } from 'furrow';

import { controlsOf } from '../html/forms';
import { inputType } from '../html/input-type';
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
