export type Undo = () => void;

type AnyFunction = (...args: unknown[]) => unknown;

/** Puts a proxy in the place of a function. Whatever replaces that in turn is left there. */
export function patch(owner: object, key: string, handler: ProxyHandler<AnyFunction>): Undo {
  const original: unknown = Reflect.get(owner, key);
  if (typeof original !== 'function') return () => {};

  const wasOwn = Object.hasOwn(owner, key);
  const proxy = new Proxy(original as AnyFunction, handler);
  Reflect.set(owner, key, proxy);
  return () => {
    if (Reflect.get(owner, key) !== proxy) return;
    if (wasOwn) Reflect.set(owner, key, original);
    else Reflect.deleteProperty(owner, key);
  };
}
