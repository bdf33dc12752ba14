/** Ways into the React Native that the test has loaded. */
import { untilCleanup } from '#core';
import { onCleanup } from 'furrow';

export type Method = (...args: never[]) => unknown;

/** A project may have replaced React Native with mocks of its own. Then there is nothing to join. */
export function loadModule<Module>(path: string): Module | undefined {
  try {
    return require(`react-native/Libraries/${path}`) as Module;
  } catch {
    return undefined;
  }
}

/** The same, for a module's default export. Older versions export it bare. */
export function loadDefault<Value>(path: string): Value | undefined {
  const loaded = loadModule<Value & { default?: Value }>(path);
  return loaded?.default ?? loaded;
}

export function isMock(value: unknown): value is Method {
  return typeof value === 'function' && '_isMockFunction' in value;
}

/**
 * Has `run` take the calls of a method, if there is one, until the test ends. `original` makes the
 * call that it would have been. A mock stays a mock, so a test can assert on its calls.
 */
export function takeCalls<Args extends unknown[]>(
  owner: object,
  name: string,
  run: (original: (...args: Args) => unknown, ...args: Args) => unknown,
): void {
  const method: unknown = Reflect.get(owner, name);
  if (typeof method !== 'function') return;

  // A spy that the test puts on top will put this back later.
  const isSameTest = untilCleanup();
  const taker = new Proxy(method, {
    apply(_, self, args: Args): unknown {
      const original = (...given: Args): unknown => Reflect.apply(method, self, given);
      return isSameTest() ? run(original, ...args) : original(...args);
    },
  });
  Reflect.set(owner, name, taker);
  onCleanup(() => {
    if (Reflect.get(owner, name) === taker) Reflect.set(owner, name, method);
  });
}
