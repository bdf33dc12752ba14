/** Lends a member to an object for a while, among a test's own shims and spies. */

type Callable = (...args: unknown[]) => unknown;

const isSpy = (member?: PropertyDescriptor): boolean =>
  Boolean(Object(member?.get ?? member?.value)._isMockFunction);

/** Returns the way to put back exactly what was there, or nothing if that is fixed in place. */
export function lendProperty(
  owner: object,
  name: string,
  member: PropertyDescriptor,
): (() => void) | undefined {
  const original = Object.getOwnPropertyDescriptor(owner, name);
  // The usual shim is writable, but not configurable.
  const lent = { ...member, configurable: original?.configurable ?? true };
  const part = member.get ? 'get' : 'value';
  let isOver = false;

  // A spy on the lent member may be restored later still, and so bring it back.
  function apply(own: Callable, self: unknown, args: unknown[]): unknown {
    if (!isOver) return own.apply(self, args);
    const former = original?.[part] as Callable | undefined;
    return typeof former === 'function' ? former.apply(self, args) : original?.value;
  }
  if (typeof lent[part] === 'function') lent[part] = new Proxy(lent[part] as Callable, { apply });
  if (!Reflect.defineProperty(owner, name, lent)) return undefined;

  return () => {
    isOver = true;
    // An earlier spy that has been restored meanwhile must stay away.
    const isReplaced = Object.getOwnPropertyDescriptor(owner, name)?.[part] !== lent[part];
    if (isReplaced && isSpy(original)) return;
    if (original) Object.defineProperty(owner, name, original);
    else Reflect.deleteProperty(owner, name);
  };
}
