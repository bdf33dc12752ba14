import type { Undo } from './remember';

type Call = (target: object, ...rest: never[]) => unknown;

function loosened(target: object, key: PropertyKey, given: PropertyDescriptor): PropertyDescriptor {
  const isFixed = Reflect.getOwnPropertyDescriptor(target, key)?.configurable === false;
  return isFixed || Object(given) !== given ? given : { ...given, configurable: true };
}

/** The calls that can change an object for good, each with what it does to a borrowed one instead. */
function gentleCalls({
  Object: OwnObject,
  Reflect: OwnReflect,
}: typeof globalThis): [object, Record<string, Call>][] {
  const defineBy =
    (define: typeof Reflect.defineProperty | typeof Object.defineProperty) =>
    (target: object, key: PropertyKey, given: PropertyDescriptor): unknown =>
      define(target, key, loosened(target, key, given));
  const defineProperty = defineBy(OwnObject.defineProperty);
  const leave = (target: object): object => target;

  function defineProperties(target: object, all: Record<PropertyKey, PropertyDescriptor>): object {
    for (const key of Reflect.ownKeys({ ...all })) {
      defineProperty(target, key, all[key] as PropertyDescriptor);
    }
    return target;
  }

  return [
    [
      OwnObject,
      { defineProperty, defineProperties, freeze: leave, seal: leave, preventExtensions: leave },
    ],
    [
      OwnReflect,
      { defineProperty: defineBy(OwnReflect.defineProperty), preventExtensions: () => true },
    ],
  ];
}

/**
 * Sees to it that each change to these objects can be undone. Otherwise a plain
 * `Object.defineProperty(File.prototype, 'path', { value })` could never be taken back.
 */
export function keepReversible(global: typeof globalThis, objects: ReadonlySet<object>): Undo {
  // A class may be behind a proxy, as `FormData` is. Its prototype gives it away.
  const isBorrowed = (target: object): boolean =>
    objects.has(target) ||
    (typeof target === 'function' && objects.has(target.prototype as object));
  const undos = gentleCalls(global).flatMap(([owner, calls]) =>
    Object.entries(calls).map(([name, gentle]) => {
      const original = Reflect.get(owner, name) as Call;
      // Not a proxy: React calls these for each element, which would then take a third longer to make.
      const choosing = (target: object, key: never, given: never): unknown =>
        (isBorrowed(target) ? gentle : original)(target, key, given);
      const looks = { name: { value: name }, length: { value: original.length } };
      Reflect.set(owner, name, Object.defineProperties(choosing, looks));
      return () => Reflect.set(owner, name, original);
    }),
  );
  return () => undos.forEach((undo) => undo());
}
