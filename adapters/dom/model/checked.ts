import type { HostNode } from 'furrow';

import { getAttribute, hasAttribute } from './attributes';
import { formOf } from './forms';
import { inputType } from './input-type';
import { peek, stateOf } from './state';
import { descendants, rootOf } from './tree';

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

/** The radio buttons that share this one's name and form, itself included. Any other input is alone. */
export function radioGroup(node: HostNode): HostNode[] {
  const name = inputType(node) === 'radio' && getAttribute(node, 'name');
  if (!name || !node.parent) return [node];

  const form = formOf(node);
  return descendants(
    rootOf(node),
    (other) =>
      inputType(other) === 'radio' &&
      getAttribute(other, 'name') === name &&
      formOf(other) === form,
  );
}
