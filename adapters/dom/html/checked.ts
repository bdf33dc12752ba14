import type { HostNode } from 'furrow';

import { pageOf } from '../page';
import { getAttribute } from './attributes';
import { formOf } from './forms';
import { inputType } from './input-type';
import { descendants, rootOf } from './tree';

/** An input's `checked`. */
export function isChecked(node: HostNode): boolean {
  return pageOf(node).isChecked(node);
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
