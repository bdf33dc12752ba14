/** Shows `shown(value)` in place of whatever value the property is given. Returns the way to stop. */
export function holdProperty<Value>(
  owner: object,
  key: string,
  shown: (value: Value) => Value,
): () => void {
  const wasThere = key in owner;
  let given = Reflect.get(owner, key) as Value;
  let value = shown(given);
  Object.defineProperty(owner, key, {
    configurable: true,
    enumerable: true,
    get: () => value,
    set(next: Value) {
      given = next;
      value = shown(next);
    },
  });
  return () => {
    if (!wasThere && given === undefined) Reflect.deleteProperty(owner, key);
    else Object.defineProperty(owner, key, { value: given, writable: true, configurable: true });
  };
}
