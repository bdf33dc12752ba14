/** The lists whose items can be read by name, as in `form.elements.email`. */
import type { HostNode } from 'furrow';

import { inputType } from '../../html/input-type';
import { getAttribute } from '../model/attributes';
import { isChecked, setChecked } from '../model/checked';
import { standInOf, standInsOf } from '../model/stand-in-of';
import { valueOf } from '../model/value';

/** The one node with this name or id, or a list whose `value` is that of its checked radio button. */
export function namedItem(nodes: readonly HostNode[], name: string): object | null {
  const named = nodes.filter(
    (node) => getAttribute(node, 'name') === name || getAttribute(node, 'id') === name,
  );
  if (named.length < 2) return standInOf(named[0]);

  const radios = named.filter((node) => inputType(node) === 'radio');
  return Object.defineProperty(standInsOf(named), 'value', {
    get: () => radios.filter(isChecked).map(valueOf)[0] ?? '',
    set(value: string) {
      const radio = radios.find((node) => valueOf(node) === value);
      if (radio) setChecked(radio, true);
    },
  });
}

export function namedList(nodes: readonly HostNode[]): HTMLElement[] {
  const list = standInsOf(nodes);
  Object.defineProperty(list, 'namedItem', { value: (name: string) => namedItem(nodes, name) });

  for (const name of nodes.flatMap((node) =>
    ['name', 'id'].map((key) => getAttribute(node, key)),
  )) {
    // A control may be called `search` or `filter`: that wins over the array's method.
    if (!name || Object.hasOwn(list, name) || /^\d+$/.test(name)) continue;
    Object.defineProperty(list, name, { get: () => namedItem(nodes, name) });
  }
  return list;
}
