/** Keys going down and up. What each does is in the rules. */
import type { HostNode, Props } from 'furrow';

import { editingHostOf } from '../html/focusable';
import type { Key } from './devices';
import { edit } from './edit';
import { keyboardTarget } from './focused';
import { checkText, readScript, type Stroke } from './key-script';
import { isHeld, LOCKS } from './modifiers';
import { atOnce, step, type Session } from './session';
import { signal } from './signal';

function fieldsOf(session: Session, type: 'keydown' | 'keyup', key: Key, repeat = false): Props {
  const { fields, showsLock } = session.rules.keyboard;
  if (!LOCKS.has(key.key)) return fields(key, repeat);
  const isOn = showsLock(type, session.devices.locks.has(key.key));
  return { ...fields(key, repeat), [`modifier${key.key}`]: isOn };
}

function typeCharacter(session: Session, target: HostNode, key: string): void {
  if (key !== 'Enter') return edit(session, target, 'insertText', key);
  if (session.rules.keyboard.enter(session, target)) return;
  const isParagraph = editingHostOf(target) === target && !isHeld(session, 'Shift');
  edit(session, target, isParagraph ? 'insertParagraph' : 'insertLineBreak', '\n');
}

/** Gives what the key's action does: a shortcut that reads the clipboard gives a promise. */
function press(session: Session, given: Key, repeat: boolean): unknown {
  const { held, locks } = session.devices;
  const { actionOf, charCodeOf, fields } = session.rules.keyboard;
  const key = given.shifted && isHeld(session, 'Shift') ? { ...given, key: given.shifted } : given;
  const state = held.get(key.code) ?? { key, pressedOn: null };
  held.set(key.code, state);
  if (LOCKS.has(key.key) && !repeat && !locks.delete(key.key)) locks.add(key.key);

  const target = keyboardTarget(session);
  if (!signal(session, target, 'keydown', fieldsOf(session, 'keydown', key, repeat))) return;
  state.pressedOn = target;
  const outcome = actionOf(session, key)?.(session, target);

  const charCode = charCodeOf(session, key.key);
  if (charCode === 0) return outcome;
  // A `keydown` handler may have moved the focus, and the character follows it.
  const receiver = keyboardTarget(session);
  if (signal(session, receiver, 'keypress', fields(key, repeat, charCode))) {
    typeCharacter(session, receiver, key.key);
  }
  return outcome;
}

function release(session: Session, { code }: Key): void {
  const { key, pressedOn } = session.devices.held.get(code) ?? {};
  if (!key) return;
  session.devices.held.delete(code);

  const target = keyboardTarget(session);
  const isAllowed = signal(session, target, 'keyup', fieldsOf(session, 'keyup', key));
  if (isAllowed && pressedOn && key.key === ' ') {
    session.rules.keyboard.space(session, target, pressedOn);
  }
}

export function releaseAll(session: Session): void {
  for (const { key } of session.devices.held.values()) atOnce(session, () => release(session, key));
}

export function readKeys(
  { rules, options }: Session,
  text: unknown,
  caller: string,
): Stroke<Key>[] {
  return readScript(checkText(text, caller), rules, (descriptor) =>
    rules.keyboard.find(descriptor, options.keyboardMap),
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
    if (releases) atOnce(session, () => release(session, key));
  }
}
