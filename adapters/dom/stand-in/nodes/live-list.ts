import type { HostChild } from 'furrow';

import { pageList, refill, type ListKind } from '../../html/list';
import { mutationCount } from '../model/mutations';
import { standInOf } from '../model/stand-in-of';

export interface ListSource<Item> {
  readonly read: () => readonly Item[];
  /** A number that changes whenever `read` might. By default, with each mutation of the page. */
  readonly version?: () => number;
  /** The item that goes by a name, as in `form.elements.email`. It wins over an array's method. */
  readonly named?: (name: string) => unknown;
  readonly members?: object;
  /** What a write to `length` does. */
  readonly resize?: (length: number) => void;
}

export function isIndex(key: string | symbol): boolean {
  return typeof key === 'string' && /^\d+$/.test(key);
}

/** A list that is up to date whenever it is read, as the DOM's live lists are. */
export function liveList<Item>(kind: ListKind, source: ListSource<Item>): Item[] {
  const { read, version = mutationCount, named, members = {}, resize } = source;
  const items = pageList<Item>([], kind);
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
    Object.defineProperty(items, name, { ...member, enumerable: false });
  }

  let readAt = -1;
  const current = (): Item[] => {
    if (readAt === version()) return items;
    readAt = version();
    return refill(items, read());
  };
  const byName = (key: string | symbol): unknown =>
    !named || typeof key === 'symbol' || isIndex(key) || isMember(key) ? null : named(key);
  const isMember = (key: string): boolean =>
    Array.isArray(items) ? Object.hasOwn(items, key) : key in items;

  return new Proxy(items, {
    get: (_, key): unknown => byName(key) ?? Reflect.get(current(), key),
    set(_, key, value) {
      if (key === 'length' && resize) resize(value as number);
      else return (Array.isArray(items) || !isIndex(key)) && Reflect.set(items, key, value);
      return true;
    },
    has: (_, key) => key in current() || Boolean(byName(key)),
    ownKeys: () => Reflect.ownKeys(current()),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(current(), key),
  });
}

/** A live list of the stand-ins of some nodes. */
export function liveNodes(kind: ListKind, source: ListSource<HostChild>): HTMLElement[] {
  const read = (): HTMLElement[] => source.read().map((node) => standInOf(node) as HTMLElement);
  return liveList(kind, { ...source, read });
}
