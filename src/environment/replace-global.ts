/** Sets a global, and returns the function that puts back exactly what was there, or nothing. */
export function replaceGlobal(name: string, value: unknown): () => void {
  const original = Object.getOwnPropertyDescriptor(globalThis, name);
  // An environment may have fixed the property in place. Then only its value can change.
  if (original?.configurable === false) return assignGlobal(name, value);
  Object.defineProperty(globalThis, name, {
    value,
    configurable: true,
    enumerable: original?.enumerable ?? false,
    writable: true,
  });

  return () => {
    if (original) Object.defineProperty(globalThis, name, original);
    else Reflect.deleteProperty(globalThis, name);
  };
}

function assignGlobal(name: string, value: unknown): () => void {
  const original: unknown = Reflect.get(globalThis, name);
  if (!Reflect.set(globalThis, name, value)) {
    throw new TypeError(
      `This test environment has locked the global \`${name}\`. Use the node one.`,
    );
  }
  return () => void Reflect.set(globalThis, name, original);
}
