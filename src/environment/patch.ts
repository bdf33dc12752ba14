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

/** As `patch`, for a getter: `change` gets what it returns. */
export function patchGetter<Value>(
  owner: object,
  key: string,
  change: (value: Value) => Value,
): Undo {
  const original = Object.getOwnPropertyDescriptor(owner, key);
  const read = original?.get;
  if (!read) return () => {};

  function get(this: object): Value {
    return change(read?.call(this) as Value);
  }
  Object.defineProperty(owner, key, { get });
  return () => {
    if (Object.getOwnPropertyDescriptor(owner, key)?.get !== get) return;
    Object.defineProperty(owner, key, original);
  };
}

/** Libraries tell a kind of value by `value.constructor === Date`, which a proxy would make false. */
export function showAsConstructor(name: string, real: Function, proxy: Function): Undo {
  const prototype = real.prototype as object;
  const field = { configurable: true, writable: true };
  Object.defineProperty(prototype, 'constructor', {
    get: () => (Reflect.get(globalThis, name) === real ? real : proxy),
    // Compiled subclasses assign their own.
    set(this: object, value: unknown) {
      Object.defineProperty(this, 'constructor', { ...field, value, enumerable: true });
    },
  });
  return () => void Object.defineProperty(prototype, 'constructor', { ...field, value: real });
}
