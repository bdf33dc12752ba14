/**
 * An object that reads and acts as `node` does, but for the properties that are defined on it.
 * To inherit from the node would not do: a real DOM refuses a receiver that is not the node itself.
 */
export function veil(node: object): object {
  return new Proxy(Object.create(Object.getPrototypeOf(node) as object) as object, {
    has: (own, key) => Object.hasOwn(own, key) || key in node,
    get(own, key): unknown {
      if (Object.hasOwn(own, key)) return Reflect.get(own, key);
      // So that it equals a plain object of those properties.
      if (key === Symbol.toStringTag) return undefined;
      const value: unknown = Reflect.get(node, key);
      const isMethod = typeof value === 'function' && key !== 'constructor';
      return isMethod && !Object.hasOwn(node, key) ? value.bind(node) : value;
    },
    // jsdom knows its nodes by a symbol that they own.
    getOwnPropertyDescriptor(own, key) {
      const found = Reflect.getOwnPropertyDescriptor(typeof key === 'symbol' ? node : own, key);
      return found && { ...found, configurable: true };
    },
    set: (own, key, value) => Reflect.set(Object.hasOwn(own, key) ? own : node, key, value),
  });
}
