import type { Props } from 'furrow';

import { emit } from '../events/emit';
import { KEY_CODES } from '../events/key-codes';
import { keyboardTarget } from './clipboard';
import { afterKeyDown, afterKeyPress, afterKeyUp } from './key-defaults';
import type { Stroke } from './key-script';
import type { Key } from './keys';
import { isHeld, modifiers, pause, type HeldKey, type Session } from './session';

function fieldsOf(session: Session, { key, code, keyCode, location }: Key): Props {
  return { key, code, keyCode, which: keyCode, location, ...modifiers(session) };
}

/** The character that a key types, or 0. Enter counts as one. */
function charCodeOf(session: Session, { key }: Key): number {
  if (['Alt', 'Control', 'Meta'].some((name) => isHeld(session, name))) return 0;
  if (key === 'Enter') return 13;
  return key !== ' ' && Object.hasOwn(KEY_CODES, key) ? 0 : (key.codePointAt(0) ?? 0);
}

function press(session: Session, given: Key, repeat: boolean): void {
  const key = given.shifted && isHeld(session, 'Shift') ? { ...given, key: given.shifted } : given;
  const held: HeldKey = { key, pressedOn: null };
  session.devices.held.set(key.code, held);
  if (key.key === 'CapsLock') session.devices.capsLock = !session.devices.capsLock;

  const target = keyboardTarget();
  const fields = { ...fieldsOf(session, key), repeat };
  if (!emit(target, 'keydown', fields)) return;
  held.pressedOn = target;
  afterKeyDown(target, session, key.key, key.code);

  const charCode = charCodeOf(session, key);
  if (charCode === 0) return;
  // A `keydown` handler may have moved the focus, and the character follows it.
  const receiver = keyboardTarget();
  if (emit(receiver, 'keypress', { ...fields, charCode, keyCode: charCode, which: charCode })) {
    afterKeyPress(receiver, session, key.key);
  }
}

function release(session: Session, code: string): void {
  const held = session.devices.held.get(code);
  if (!held) return;
  session.devices.held.delete(code);

  const target = keyboardTarget();
  const isAllowed = emit(target, 'keyup', fieldsOf(session, held.key));
  if (isAllowed && held.pressedOn === target) afterKeyUp(target, session, held.key.key);
}

export function releaseAll(session: Session): void {
  for (const code of session.devices.held.keys()) release(session, code);
}

export async function play(session: Session, strokes: readonly Stroke[]): Promise<void> {
  for (const [index, { key, presses, releases }] of strokes.entries()) {
    if (index > 0) await pause(session);
    release(session, key.code);
    for (let count = 0; count < presses; count += 1) {
      if (count > 0) await pause(session);
      press(session, key, count > 0);
    }
    if (releases) release(session, key.code);
  }
}
