export type Undo = () => void;

/** Returns the function that puts back an object's prototype and properties: all, or those named. */
export function remember(object: object, only?: readonly PropertyKey[]): Undo {
  const keys = (): readonly PropertyKey[] => only ?? Reflect.ownKeys(object);
  const prototype = Reflect.getPrototypeOf(object);
  const before = new Map(keys().map((key) => [key, Reflect.getOwnPropertyDescriptor(object, key)]));

  return () => {
    Reflect.setPrototypeOf(object, prototype);
    for (const key of keys()) if (!before.get(key)) Reflect.deleteProperty(object, key);
    for (const [key, property] of before)
      if (property) Reflect.defineProperty(object, key, property);
  };
}
