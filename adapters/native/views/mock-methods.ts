import type { Method } from '../modules';

/** It stays the mock: a test can assert on its calls, and an answer that a test gave it wins. */
export function behindMock(mock: Method, run: Method): Method {
  return new Proxy(mock, {
    apply: (_, self, args: never[]) => Reflect.apply(mock, self, args) ?? run(...args),
  });
}

export function define(ref: object, name: string, value: unknown): void {
  Object.defineProperty(ref, name, { value, configurable: true, writable: true });
}
