/** Ways to put members on a stand-in class. They go on its prototype, where tests spy and libraries look. */

/** Read-only in a DOM, but a test may assign its own value, to one node or to the prototype. */
export function defineValues(prototype: object, values: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(values)) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get: () => value,
      set(this: object, own: unknown) {
        Object.defineProperty(this, name, { value: own, configurable: true, writable: true });
      },
    });
  }
}

/** Gives a prototype the members of a class that stands for one of the DOM's mixins. */
export function mixIn(prototype: object, mixin: { prototype: object }): void {
  const { constructor: _, ...members } = Object.getOwnPropertyDescriptors(mixin.prototype);
  Object.defineProperties(prototype, members as PropertyDescriptorMap);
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
