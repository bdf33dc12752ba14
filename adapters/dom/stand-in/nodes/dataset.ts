/** `dataset`: a live view of an element's `data-` attributes. */
import type { HostNode } from 'furrow';

import { hyphenate } from '../../html/words';
import { isUnderPreset } from '../../preset';
import { checkedName } from '../checks/names';
import { asText, refusal } from '../checks/refusal';
import { attributeNames, getAttribute, setAttribute } from '../model/attributes';

// oxlint-disable-next-line typescript/no-extraneous-class -- It is there for its name.
export class StandInStringMap {}

const attributeFor = (key: string): string => `data-${hyphenate(key)}`;

export function datasetOf(node: HostNode): object {
  const keys = (): string[] =>
    attributeNames(node)
      .filter((name) => name.startsWith('data-'))
      .map((name) => name.slice(5).replace(/-[a-z]/g, (pair) => pair.charAt(1).toUpperCase()));
  const read = (key: string | symbol): string | null =>
    typeof key === 'symbol' || /-[a-z]/.test(key) ? null : getAttribute(node, attributeFor(key));

  // Outside the preset it is a plain object, which `toEqual` can compare with another.
  return new Proxy(isUnderPreset() ? new StandInStringMap() : {}, {
    get: (own, key): unknown => read(key) ?? Reflect.get(own, key),
    has: (own, key) => key in own || read(key) !== null,
    set(own, key, value) {
      if (typeof key === 'symbol') return Reflect.set(own, key, value);
      if (/-[a-z]/.test(key)) throw refusal('SyntaxError', `'${key}' is not a valid property name`);
      setAttribute(node, checkedName(attributeFor(key)), asText(value));
      return true;
    },
    deleteProperty(_, key) {
      if (read(key) !== null) setAttribute(node, attributeFor(key as string), null);
      return true;
    },
    ownKeys: keys,
    getOwnPropertyDescriptor(_, key) {
      const value = read(key);
      if (value === null) return undefined;
      return { value, enumerable: true, configurable: true, writable: true };
    },
  });
}
