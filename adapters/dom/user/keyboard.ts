/** Keys going down and up. What each does is in `key-defaults.ts`. */
import type { HostNode, Props } from 'furrow';

import { editingHostOf } from '../html/focusable';
import type { Key } from './devices';
import { edit } from './edit';
import { keyboardTarget } from './focused';
import { actionOf, enter, space } from './key-defaults';
import { checkText, readScript, type Stroke } from './key-script';
import { findKey } from './layout';
import { isHeld, LOCKS } from './modifiers';
import { step, type Session } from './session';
import { signal } from './signal';

/** The fields of `keydown` and `keyup`, or with a `charCode` those of `keypress`. */
function fieldsOf(
  { key, code, keyCode, location }: Key,
  repeat: boolean,
  charCode?: number,
): Props {
  const legacy = charCode ?? keyCode;
  return { key, code, keyCode: legacy, which: legacy, charCode, location, repeat };
}

/** The character that a key types now, or 0. Enter counts as one. */
function charCodeOf(session: Session, key: string): number {
  if (['Alt', 'Control', 'Meta'].some((name) => isHeld(session, name))) return 0;
  if (key === 'Enter') return 13;
  const isNamed = /^[A-Z]\w+$/.test(key);
  return isNamed ? 0 : (key.codePointAt(0) ?? 0);
}

function typeCharacter(session: Session, target: HostNode, key: string): void {
  if (key !== 'Enter') return edit(session, target, 'insertText', key);
  if (enter(session, target)) return;
  const isParagraph = editingHostOf(target) === target && !isHeld(session, 'Shift');
  edit(session, target, isParagraph ? 'insertParagraph' : 'insertLineBreak', '\n');
}

/** Gives what the key's action does: a shortcut that reads the clipboard gives a promise. */
function press(session: Session, given: Key, repeat: boolean): unknown {
  const { held, locks } = session.devices;
  const key = given.shifted && isHeld(session, 'Shift') ? { ...given, key: given.shifted } : given;
  const state = held.get(key.code) ?? { key, pressedOn: null };
  held.set(key.code, state);
  if (LOCKS.has(key.key) && !repeat && !locks.delete(key.key)) locks.add(key.key);

  const target = keyboardTarget(session);
  if (!signal(session, target, 'keydown', fieldsOf(key, repeat))) return;
  state.pressedOn = target;
  const outcome = actionOf(session, key)?.(session, target);

  const charCode = charCodeOf(session, key.key);
  if (charCode === 0) return outcome;
  // A `keydown` handler may have moved the focus, and the character follows it.
  const receiver = keyboardTarget(session);
  if (signal(session, receiver, 'keypress', fieldsOf(key, repeat, charCode))) {
    typeCharacter(session, receiver, key.key);
  }
  return outcome;
}

function release(session: Session, { code }: Key): void {
  const { key, pressedOn } = session.devices.held.get(code) ?? {};
  if (!key) return;
  session.devices.held.delete(code);

  const target = keyboardTarget(session);
  const isAllowed = signal(session, target, 'keyup', fieldsOf(key, false));
  if (isAllowed && pressedOn && key.key === ' ') space(session, target, pressedOn);
}

export function releaseAll(session: Session): void {
  for (const { key } of session.devices.held.values()) release(session, key);
}

export function readKeys({ options }: Session, text: unknown, caller: string): Stroke<Key>[] {
  return readScript(checkText(text, caller), (descriptor) =>
    findKey(descriptor, options.keyboardMap),
  );
}

export async function play(session: Session, strokes: readonly Stroke<Key>[]): Promise<void> {
  for (const { key, presses, releases } of strokes) {
    await step(session, () => {
      release(session, key);
      return presses > 0 && press(session, key, false);
    });
    for (let count = 1; count < presses; count += 1) {
      await step(session, () => press(session, key, true));
    }
    if (releases) release(session, key);
  }
}
