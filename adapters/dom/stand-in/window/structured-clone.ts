/** In a sandbox, Node's `structuredClone` makes objects of Node's classes, which fail `instanceof`. */
import { nodeGlobal } from '#core';

const CLASSES =
  /^(Object|Array|Date|RegExp|Map|Set|Boolean|Number|String|DataView|\w+\d+(Clamped)?Array|(Eval|Range|Reference|Syntax|Type|URI)?Error)$/;

function ownPrototypes(): Map<unknown, object> {
  const prototypeIn = (global: object, name: string): object =>
    Object(Reflect.get(global, name)).prototype as object;
  const names = Object.getOwnPropertyNames(nodeGlobal).filter(
    (name) => CLASSES.test(name) && name in globalThis,
  );
  return new Map(
    names.map((name) => [prototypeIn(nodeGlobal, name), prototypeIn(globalThis, name)]),
  );
}

function partsOf(value: object): unknown[] {
  if (value instanceof Map || value instanceof Set) return [...value.keys(), ...value.values()];
  if (ArrayBuffer.isView(value)) return [];
  return value instanceof Error ? [value.cause] : Object.values(value);
}

/** One whose results are of the sandbox's classes. */
export function createStructuredClone(): typeof structuredClone {
  const prototypes = ownPrototypes();
  return function structuredClone<Value>(...args: [Value, StructuredSerializeOptions?]): Value {
    const clone = nodeGlobal.structuredClone(...args);
    // A set goes on to what is added meanwhile, and meets each object once.
    const all = new Set<unknown>([clone]);
    for (const value of all) {
      const prototype = Object(value) === value && prototypes.get(Object.getPrototypeOf(value));
      if (prototype)
        for (const part of partsOf(Object.setPrototypeOf(value, prototype) as object))
          all.add(part);
    }
    return clone;
  };
}
