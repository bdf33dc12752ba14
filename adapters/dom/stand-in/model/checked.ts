import type { HostNode } from 'furrow';

import { hasAttribute } from '../../html/attributes';
import { radioGroup } from '../../html/checked';
import { peek, stateOf } from './state';

/** An input's `checked`. */
export function isChecked(node: HostNode): boolean {
  return peek(node).isOn ?? hasAttribute(node, 'checked');
}

export function isIndeterminate(node: HostNode): boolean {
  return peek(node).indeterminate ?? false;
}

/** Checking a radio button clears the others of its group. */
export function setChecked(node: HostNode, checked: boolean): void {
  stateOf(node).isOn = checked;
  if (!checked) return;
  for (const other of radioGroup(node)) if (other !== node) stateOf(other).isOn = false;
}
