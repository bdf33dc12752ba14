/** The DOM's lists. Under the preset they are what jsdom's are. Elsewhere they are arrays too. */
import { sharedState } from '#core';

import { isUnderPreset, whenUnderPreset } from '../preset';

/** Each kind, with the kind that it extends. */
const KINDS = {
  FileList: null,
  HTMLCollection: null,
  HTMLFormControlsCollection: 'HTMLCollection',
  HTMLOptionsCollection: 'HTMLCollection',
  NamedNodeMap: null,
  NodeList: null,
  RadioNodeList: 'NodeList',
  StyleSheetList: null,
} as const;

export type ListKind = keyof typeof KINDS;

const KIND = Symbol.for('furrow.dom.listKind');
const LENGTH = Symbol.for('furrow.dom.listLength');

interface List {
  [index: number]: unknown;
  [LENGTH]: number;
}

function item(this: ArrayLike<unknown>, ...[index]: [number] | []): unknown {
  if (arguments.length > 0) return this[(index as number) >>> 0] ?? null;
  const [owner] = /\w+(?=\])/.exec(Object.prototype.toString.call(this)) ?? [];
  throw new TypeError(
    `Failed to execute 'item' on '${owner}': 1 argument required, but only 0 present.`,
  );
}

/** Gives a prototype those methods of an array that the DOM's iterable lists have. */
export function makeIterable(prototype: object): void {
  for (const name of ['entries', 'forEach', 'keys', 'values'] as const) {
    Reflect.set(prototype, name, Reflect.get(Array.prototype, name));
  }
}

function createClass(kind: ListKind, Base?: { prototype: object }): { prototype: object } {
  class Class {
    constructor() {
      throw new TypeError('Illegal constructor');
    }

    static [Symbol.hasInstance](value: { constructor?: { [KIND]?: ListKind } } | null): boolean {
      const own = value?.constructor?.[KIND];
      if (own) return own === kind || KINDS[own] === kind;
      return Object.prototype.isPrototypeOf.call(this.prototype, value as object);
    }

    get length(): number {
      return (this as object as List)[LENGTH];
    }
  }
  const { prototype } = Class;
  Object.defineProperties(prototype, {
    item: { value: item, configurable: true, writable: true },
    [Symbol.iterator]: { value: Array.prototype.values, configurable: true, writable: true },
    [Symbol.toStringTag]: { value: kind, configurable: true },
  });
  if (kind === 'NodeList') makeIterable(prototype);
  // user-event makes its list of files from this prototype.
  Object.setPrototypeOf(prototype, Base?.prototype ?? Array.prototype);
  if (!Base) whenUnderPreset(() => Object.setPrototypeOf(prototype, Object.prototype));
  return Object.defineProperty(Class, 'name', { value: kind });
}

/** The classes of the lists, by name. */
export function listInterfaces(): Record<ListKind, { prototype: object }> {
  return sharedState('dom.lists', () => {
    const classes = {} as Record<ListKind, { prototype: object }>;
    for (const kind of Object.keys(KINDS) as ListKind[]) {
      const base = KINDS[kind];
      classes[kind] = createClass(kind, base ? classes[base] : undefined);
    }
    return classes;
  });
}

/** A snapshot prints an array under the name of its constructor. What `map` makes is a plain array. */
const ARRAY_MEMBERS = new Map(
  Object.entries(KINDS).map(([kind, base]) => [
    kind,
    {
      item: { value: item, configurable: true },
      constructor: { value: { name: base ?? kind, [KIND]: kind }, configurable: true },
    },
  ]),
);

/** An array that also answers to `item`, under the preset too. It is a copy, not a live view. */
export function listOf<Item>(items: readonly Item[], kind: ListKind = 'NodeList'): Item[] {
  return Object.defineProperties([...items], ARRAY_MEMBERS.get(kind) ?? {});
}

/** Puts other items in a list that `pageList` made. */
export function refill<Item>(list: Item[], items: readonly Item[]): Item[] {
  if (Array.isArray(list)) list.length = items.length;
  else {
    const own = list as List;
    for (let index = own[LENGTH] - 1; index >= items.length; index -= 1) delete own[index];
    own[LENGTH] = items.length;
  }
  for (let index = 0; index < items.length; index += 1) list[index] = items[index] as Item;
  return list;
}

/** A list as a script gets it from the page. Despite its type, it may have no method of an array. */
export function pageList<Item>(items: readonly Item[], kind: ListKind = 'NodeList'): Item[] {
  if (!isUnderPreset()) return listOf(items, kind);
  const list = Object.create(listInterfaces()[kind].prototype) as Item[];
  Object.defineProperty(list, LENGTH, { value: 0, configurable: true, writable: true });
  return refill(list, items);
}
