/**
 * Calls `listener` with a property's value each time that it is read or set, and changes nothing
 * else. Returns the way to stop. Watches of one property must end in reverse order.
 */
export function watchProperty<Value>(
  owner: object,
  key: string,
  listener: (value: Value) => unknown,
): () => void {
  const before = Object.getOwnPropertyDescriptor(owner, key);
  // It holds the value meanwhile, or the accessor that was there.
  const holder = Object.defineProperties({}, before ? { [key]: before } : {});

  Object.defineProperty(owner, key, {
    configurable: true,
    get() {
      const value = Reflect.get(holder, key) as Value;
      listener(value);
      return value;
    },
    set(this: object, value: Value) {
      // An object that only inherits from the owner gets a property of its own, as it would have.
      Reflect.set(holder, key, value, this === owner ? holder : this);
      listener(value);
    },
  });

  return () => {
    const after = Object.getOwnPropertyDescriptor(holder, key);
    if (after) Object.defineProperty(owner, key, after);
    else Reflect.deleteProperty(owner, key);
  };
}
