import { toText } from '../../html/words';

const contents = new WeakMap<object, Map<string, string>>();

function itemsOf(storage: object): Map<string, string> {
  const items = contents.get(storage);
  if (!items) throw new TypeError('A method of `Storage` was called without its storage.');
  return items;
}

/** `localStorage` and `sessionStorage`. Each item is also a property, unless it is named like a method. */
export class MemoryStorage {
  constructor() {
    const items = new Map<string, string>();
    const shows = (key: string | symbol): key is string =>
      typeof key === 'string' && items.has(key) && !(key in this);
    const storage = new Proxy(this, {
      get: (own, key, receiver) => (shows(key) ? items.get(key) : Reflect.get(own, key, receiver)),
      has: (own, key) => shows(key) || key in own,
      ownKeys: (own) => [...[...items.keys()].filter(shows), ...Reflect.ownKeys(own)],
      getOwnPropertyDescriptor: (own, key) =>
        shows(key)
          ? { value: items.get(key), configurable: true, enumerable: true, writable: true }
          : Reflect.getOwnPropertyDescriptor(own, key),
      set(own, key, value): boolean {
        // A browser would store a function as text. Here it can only be a test's spy.
        if (typeof key === 'symbol' || typeof value === 'function')
          return Reflect.set(own, key, value);
        items.set(key, toText(value));
        return true;
      },
      deleteProperty: (own, key) =>
        shows(key) ? items.delete(key) : Reflect.deleteProperty(own, key),
    });
    contents.set(storage, items);
    return storage;
  }

  get length(): number {
    return itemsOf(this).size;
  }

  key(index: number): string | null {
    return [...itemsOf(this).keys()][index] ?? null;
  }

  getItem(key: string): string | null {
    return itemsOf(this).get(toText(key)) ?? null;
  }

  setItem(key: string, value: string): void {
    itemsOf(this).set(toText(key), toText(value));
  }

  removeItem(key: string): void {
    itemsOf(this).delete(toText(key));
  }

  clear(): void {
    itemsOf(this).clear();
  }
}
