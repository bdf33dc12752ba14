/** The lists whose items can be read by name, as in `form.elements.email`. */
import type { HostNode } from 'furrow';

import { inputType } from '../../html/input-type';
import { getAttribute } from '../model/attributes';
import { isChecked, setChecked } from '../model/checked';
import { standInOf, standInsOf } from '../model/stand-in-of';
import { valueOf } from '../model/value';
import { liveNodes } from './live-list';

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

/** A live `HTMLCollection`. */
export function namedList(read: () => readonly HostNode[], members?: object): HTMLElement[] {
  const named = (name: string): object | null => namedItem(read(), name);
  const all = Object.defineProperties(
    { namedItem: named },
    Object.getOwnPropertyDescriptors(members ?? {}),
  );
  return liveNodes('HTMLCollection', { read, named, members: all });
}
