import type { HostNode } from 'furrow';

import { hasAttribute } from '../../html/attributes';
import { radioGroup } from '../../html/checked';
import { displace, peek, stateOf } from './state';

/** An input's `checked`. */
export function isChecked(node: HostNode): boolean {
  return peek(node).isOn ?? (!peek(node).isDisplaced && hasAttribute(node, 'checked'));
}

export function isIndeterminate(node: HostNode): boolean {
  return peek(node).indeterminate ?? false;
}

/** Checking a radio button clears the others of its group. */
export function setChecked(node: HostNode, checked: boolean): void {
  stateOf(node).isOn = checked;
  if (!checked) return;
  for (const other of radioGroup(node)) if (other !== node) displace(other);
}

/** A box that nobody has set follows its attribute, and a radio button then takes over its group. */
export function followCheckedAttribute(node: HostNode): void {
  if (peek(node).isOn !== undefined) return;
  stateOf(node).isDisplaced = false;
  if (!isChecked(node)) return;
  for (const other of radioGroup(node)) if (other !== node) displace(other);
}
