/** Makes the methods on a `TextInput`'s ref work. The Jest preset's are mocks that do nothing. */
import { instanceAbove } from '#core';
import type { HostNode } from 'furrow';

import { stateOf } from '../controls';
import { refOf } from '../host-ref';
import { isMock } from '../modules';
import { behindMock, define } from '../views/mock-methods';
import { hasFocus } from './current';
import { blur, focus } from './move';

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
