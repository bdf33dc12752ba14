type Global = typeof globalThis;

function put(owner: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(owner, key, { value, configurable: true, writable: true });
}

/** An object, of a class of its own, that passes each call on to Node's. */
function twinOf(real: object, global: Global): object {
  const Real = real.constructor;
  const Twin = function (): never {
    throw new global.TypeError('Illegal constructor');
  };
  const prototype = Object.create(Object.getPrototypeOf(Real.prototype) as object) as object;
  for (const key of Reflect.ownKeys(Real.prototype as object)) {
    const member = Reflect.getOwnPropertyDescriptor(Real.prototype as object, key) ?? {};
    for (const part of ['value', 'get', 'set'] as const) {
      const code: unknown = member[part];
      if (typeof code === 'function') member[part] = code.bind(real);
    }
    Object.defineProperty(prototype, key, member);
  }
  put(prototype, 'constructor', Twin);
  Twin.prototype = prototype;
  put(Twin, 'name', Real.name);
  // A set-up file may put Node's own in its place.
  put(
    Twin,
    Symbol.hasInstance,
    (value: object) => value === real || Object.prototype.isPrototypeOf.call(prototype, value),
  );
  put(global, Real.name, Twin);
  return Object.create(prototype) as object;
}

/**
 * Gives a sandbox a `performance` and a `crypto` of its own. The runner and Node's `fetch` go on using
 * Node's while the file runs, and must not meet its mocks.
 */
export function giveOwnInstances(global: Global, { crypto, performance }: Global): void {
  const [ownCrypto, subtle] = [twinOf(crypto, global), twinOf(crypto.subtle, global)];
  Object.defineProperty(Object.getPrototypeOf(ownCrypto), 'subtle', { get: () => subtle });
  put(global, 'crypto', ownCrypto);

  const ownPerformance = twinOf(performance, global);
  for (const name of ['addEventListener', 'removeEventListener', 'dispatchEvent'] as const) {
    put(Object.getPrototypeOf(ownPerformance) as object, name, performance[name].bind(performance));
  }
  put(global, 'performance', ownPerformance);
}
