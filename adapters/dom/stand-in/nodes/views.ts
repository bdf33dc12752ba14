/** `classList` and `dataset`: live views of an element's attributes. */
import type { HostNode } from 'furrow';

import { tokensOf } from '../../html/attributes';
import { hyphenate, toText } from '../../html/words';
import { attributeNames, getAttribute, setAttribute } from '../model/attributes';

/** An object whose keys are looked up as they are read, apart from its own `members`. */
interface Source {
  readonly keys: () => string[];
  readonly read: (key: string) => unknown;
  readonly write?: (key: string, value: unknown) => void;
}

function view(members: object, { keys, read, write }: Source): object {
  const isMember = (key: string | symbol): key is symbol =>
    typeof key === 'symbol' || key in members;
  return new Proxy(Object.create(members) as object, {
    get: (_, key) => (isMember(key) ? Reflect.get(members, key) : read(key)),
    has: (_, key) => key in members || (typeof key === 'string' && read(key) !== undefined),
    set(_, key, value) {
      if (isMember(key)) return Reflect.set(members, key, value);
      write?.(key, value);
      return true;
    },
    deleteProperty(_, key) {
      if (!isMember(key)) write?.(key, undefined);
      return true;
    },
    ownKeys: keys,
    getOwnPropertyDescriptor: (_, key) =>
      typeof key === 'string' && keys().includes(key)
        ? { value: read(key), enumerable: true, configurable: true, writable: true }
        : undefined,
  });
}

/** `classList.add('a b')` throws in a browser, so it must not pass here. */
function checkTokens(tokens: readonly unknown[]): string[] {
  return tokens.map(String).map((token) => {
    if (token === '') throw new DOMException('A class name must not be empty.', 'SyntaxError');
    if (!/[\t\n\f\r ]/.test(token)) return token;
    throw new DOMException(
      `The class name ${JSON.stringify(token)} has white space. Pass each name by itself.`,
      'InvalidCharacterError',
    );
  });
}

export function classListOf(node: HostNode): object {
  const names = (): string[] => [...new Set(tokensOf(node, 'class'))];
  const write = (list: string[]): void => {
    if (list.length === 0 && getAttribute(node, 'class') === null) return;
    setAttribute(node, 'class', [...new Set(list)].join(' '));
  };
  const list = {
    get length() {
      return names().length;
    },
    get value() {
      return getAttribute(node, 'class') ?? '';
    },
    set value(text: string) {
      setAttribute(node, 'class', toText(text));
    },
    item: (index: number) => names()[index] ?? null,
    contains: (name: string) => names().includes(name),
    add: (...added: string[]) => write([...names(), ...checkTokens(added)]),
    remove(...given: string[]): void {
      const removed = checkTokens(given);
      write(names().filter((name) => !removed.includes(name)));
    },
    toggle(name: string, force = !names().includes(name)): boolean {
      list[force ? 'add' : 'remove'](name);
      return Boolean(force);
    },
    replace(old: string, next: string): boolean {
      checkTokens([old, next]);
      const isPresent = list.contains(old);
      if (isPresent) write(names().map((name) => (name === old ? next : name)));
      return isPresent;
    },
    forEach: (visit: (name: string, index: number) => void) => names().forEach(visit),
    entries: () => names().entries(),
    keys: () => names().keys(),
    values: () => names().values(),
    toString: (): string => list.value,
    [Symbol.iterator]: () => names().values(),
  };
  return view(list, { keys: () => Object.keys(names()), read: (key) => names()[Number(key)] });
}

export function datasetOf(node: HostNode): object {
  return view(
    {},
    {
      keys: () =>
        attributeNames(node)
          .filter((name) => name.startsWith('data-'))
          .map((name) => name.slice(5).replace(/-[a-z]/g, (pair) => pair.charAt(1).toUpperCase())),
      read: (key) => getAttribute(node, `data-${hyphenate(key)}`) ?? undefined,
      write: (key, value) =>
        setAttribute(node, `data-${hyphenate(key)}`, value === undefined ? null : toText(value)),
    },
  );
}
