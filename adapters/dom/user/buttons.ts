/** The two ways in which events number the buttons of a mouse. */
import type { ButtonName, PointerKey } from './options';

const BITS: Record<ButtonName, number> = {
  primary: 0,
  secondary: 1,
  auxiliary: 2,
  back: 3,
  X1: 3,
  forward: 4,
  X2: 4,
};

function bitOf({ button = 0 }: PointerKey): number {
  return typeof button === 'number' ? button : BITS[button];
}

/** `event.button`, in which the middle button comes before the right one. */
export function buttonOf(key: PointerKey): number {
  const bit = bitOf(key);
  return bit === 1 || bit === 2 ? 3 - bit : bit;
}

/** `event.buttons`. */
export function buttonsOf(keys: Iterable<PointerKey>): number {
  let buttons = 0;
  for (const key of keys) buttons |= 1 << bitOf(key);
  return buttons;
}
