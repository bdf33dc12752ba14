import { replaceGlobal } from '#core';

/** Sets a global that is made when it is first read. Returns the way to take it away. */
export function lazyGlobal(name: string, create: () => unknown): () => void {
  const restore = replaceGlobal(name, undefined);
  const set = (value: unknown): void => void replaceGlobal(name, value);
  let made: unknown;
  function get(): unknown {
    // A library may keep this getter, and call it when it has put a value of its own in its place.
    const isInPlace = Object.getOwnPropertyDescriptor(globalThis, name)?.get === get;
    made ??= create();
    if (isInPlace) set(made);
    return made;
  }
  Object.defineProperty(globalThis, name, { configurable: true, get, set });
  return restore;
}
