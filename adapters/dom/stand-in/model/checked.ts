import type { HostNode } from 'furrow';

import { hasAttribute } from '../../html/attributes';
import { radioGroup } from '../../html/checked';
import { countChange } from './mutations';
import { displace, peek, stateOf } from './state';

/** An input's `checked`. */
export function isChecked(node: HostNode): boolean {
  return peek(node).isOn ?? (!peek(node).isDisplaced && hasAttribute(node, 'checked'));
}

export function isIndeterminate(node: HostNode): boolean {
  return peek(node).indeterminate ?? false;
}

/** Sets one box, and leaves the rest of its group alone. */
export function markChecked(node: HostNode, checked: boolean): void {
  stateOf(node).isOn = checked;
  countChange();
}

/** Checking a radio button clears the others of its group. */
export function setChecked(node: HostNode, checked: boolean): void {
  markChecked(node, checked);
  if (!checked) return;
  for (const other of radioGroup(node)) if (other !== node) displace(other);
}

/** A box that nobody has set follows its attribute, and a radio button then takes over its group. */
export function followCheckedAttribute(node: HostNode): void {
  if (peek(node).isOn !== undefined) return;
  stateOf(node).isDisplaced = false;
  countChange();
  if (!isChecked(node)) return;
  for (const other of radioGroup(node)) if (other !== node) displace(other);
}
