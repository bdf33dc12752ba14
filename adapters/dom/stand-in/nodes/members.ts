/** Ways to put members on a stand-in class. They go on its prototype, where tests spy and libraries look. */
import { whenUnderPreset } from '../../preset';

export function setOwn(object: object, name: PropertyKey, value: unknown): void {
  Object.defineProperty(object, name, { value, configurable: true, writable: true });
}

/** Properties that hold what a script gives them, with their first values. */
export function defineSettings(
  prototype: object,
  values: Record<string, unknown>,
  check?: (value: unknown, name: string) => void,
): void {
  for (const [name, first] of Object.entries(values)) {
    const key = Symbol(name);
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: Record<symbol, unknown>): unknown {
        return this[key] ?? first;
      },
      set(this: object, value: unknown) {
        check?.(value, name);
        setOwn(this, key, value);
      },
    });
  }
}

/** Outside the preset, a test may assign its own value over a getter: to one node, or to the prototype. */
export function letTestsAssign(prototype: object, name: string): void {
  function set(this: object, own: unknown): void {
    setOwn(this, name, own);
  }
  Object.defineProperty(prototype, name, { set });
  whenUnderPreset(() => {
    if (Object.getOwnPropertyDescriptor(prototype, name)?.set !== set) return;
    Object.defineProperty(prototype, name, { set: undefined as never });
  });
}

/** Values that are read-only in a DOM, such as measures. */
export function defineValues(prototype: object, values: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(values)) {
    Object.defineProperty(prototype, name, { configurable: true, get: () => value });
    letTestsAssign(prototype, name);
  }
}

/** Gives a prototype the members of a class that stands for one of the DOM's mixins. */
export function mixIn(prototype: object, mixin: { prototype: object }): void {
  const { constructor: _, ...members } = Object.getOwnPropertyDescriptors(mixin.prototype);
  Object.defineProperties(prototype, members as PropertyDescriptorMap);
}

/**
 * Copies onto each class the members of those of its bases that the DOM does not have. Libraries take
 * a member from the prototype where a browser keeps it, such as `children` from `Element`'s.
 */
export function ownInheritedMembers(classes: readonly { prototype: object }[], root: object): void {
  const prototypes = new Set(classes.map(({ prototype }) => prototype)).add(root);
  for (const prototype of prototypes) {
    let base = prototype === root ? root : (Object.getPrototypeOf(prototype) as object);
    for (; !prototypes.has(base); base = Object.getPrototypeOf(base) as object) {
      for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(base))) {
        if (!Object.hasOwn(prototype, name)) Object.defineProperty(prototype, name, member);
      }
    }
  }
}

const kept = new WeakMap<object, Map<string, object>>();

/** The same object each time that a node's getter, such as `classList`, is read. */
export function keep<Value extends object>(node: object, name: string, create: () => Value): Value {
  const values = kept.get(node) ?? new Map<string, object>();
  if (!values.has(name)) kept.set(node, values.set(name, create()));
  return values.get(name) as Value;
}

/** Gives a class the DOM's name for it. Test runners know a node by that, and print it as markup. */
export function named<Class extends { prototype: object }>(name: string, Class: Class): Class {
  Object.defineProperty(Class.prototype, Symbol.toStringTag, { value: name, configurable: true });
  return Object.defineProperty(Class, 'name', { value: name });
}
