/** Which input has the focus. One does at most, however many trees are mounted. */
import { sharedState } from '#core';
import type { HostNode } from 'furrow';

import { publicRefOf } from '../host-ref';

/** React Native's own record, which `TextInput.State` and `Keyboard.dismiss` read. */
export interface TextInputState {
  currentlyFocusedInput(): object | null;
  focusInput(ref: object): void;
  blurInput(ref: object | null): void;
}

const state = sharedState(
  'native-focus',
  (): { input?: HostNode | undefined; record?: TextInputState } => ({}),
);

export function focusedInput(): HostNode | undefined {
  return state.input;
}

export function hasFocus(node: HostNode): boolean {
  return state.input === node;
}

/** Changes the fact, and sends no event. */
export function setFocusedInput(input: HostNode | undefined): void {
  const { record } = state;
  state.input = input;
  if (input) record?.focusInput(publicRefOf(input));
  else record?.blurInput(record.currentlyFocusedInput());
}

/** Keeps `record` up to date from now on. */
export function mirrorFocusIn(record: TextInputState): void {
  state.record = record;
}
