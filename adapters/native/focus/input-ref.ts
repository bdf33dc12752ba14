/** Makes the methods on a `TextInput`'s ref work. The Jest preset's are mocks that do nothing. */
import { instanceAbove } from '#core';
import type { HostNode } from 'furrow';

import { stateOf } from '../controls';
import { refOf } from '../host-ref';
import { hasFocus } from './current';
import { blur, focus } from './move';

type Method = (...args: unknown[]) => unknown;

const METHODS: Record<string, (input: HostNode) => unknown> = {
  focus,
  blur,
  isFocused: hasFocus,
  // A command from JavaScript sends no event.
  clear: (input) => void (stateOf(input).text = ''),
};

const inputs = new WeakMap<object, HostNode>();

/** The input that a ref stands for. */
export function inputOf(ref: object): HostNode | undefined {
  return inputs.get(ref);
}

/** Equips what a ref on this input receives, and returns that. */
export function equipRef(input: HostNode): object {
  const instance = instanceAbove(input);
  const isMocked = instance !== undefined && isMock(Reflect.get(instance, 'focus'));
  const ref = isMocked ? instance : refOf(input);
  const isEquipped = inputs.has(ref);
  inputs.set(ref, input);
  stateOf(input).ref = ref;
  if (isEquipped) return ref;

  for (const [name, method] of Object.entries(METHODS)) {
    const run = (): unknown => method(inputs.get(ref) as HostNode);
    const given: unknown = Reflect.get(ref, name);
    if (isMock(given)) define(ref, name, behindMock(given, run));
    else if (!isMocked) define(ref, name, run);
  }
  return ref;
}

function isMock(value: unknown): value is Method {
  return typeof value === 'function' && '_isMockFunction' in value;
}

/** It stays the mock: a test can assert on its calls, and an answer that a test gave it wins. */
function behindMock(mock: Method, run: () => unknown): Method {
  return new Proxy(mock, {
    apply: (_, self, args: unknown[]) => Reflect.apply(mock, self, args) ?? run(),
  });
}

function define(ref: object, name: string, value: Method): void {
  Object.defineProperty(ref, name, { value, configurable: true, writable: true });
}
