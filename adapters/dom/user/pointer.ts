/** The pointer events of the mouse and of each finger. */
import { errorAtCallSite, type Props } from 'furrow';

import { pageOf } from '../page';
import { buttonOf, buttonsOf } from './buttons';
import { crossing, isSamePlace, originOf } from './crossing';
import type { Place, Pointer } from './devices';
import { moveMouse, pressMouse, releaseMouse } from './mouse';
import type { PointerKey } from './options';
import { beginTrigger, bringMouseTo, checkReach } from './reach';
import type { Session } from './session';
import { signal } from './signal';

/** The `button` of an event in which none has changed. */
const NO_CHANGE = -1;

export function pointerNameOf({ name, pointerType }: PointerKey): string {
  return pointerType === 'touch' ? name : pointerType;
}

function pointerNamed({ devices }: Session, name: string): Pointer {
  const pointer = devices.pointers.get(name);
  if (pointer) return pointer;
  throw errorAtCallSite(
    `Trying to access pointer "${name}" which does not exist. A finger must touch before it moves.`,
  );
}

function addPointer({ devices }: Session, key: PointerKey): Pointer {
  const type = key.pointerType;
  const others = [...devices.pointers.values()].filter((one) => one.type === type && !one.isLifted);
  for (const other of others) other.isInGesture = true;
  devices.lastPointerId += 1;
  const isPrimary = others.length === 0;
  const pointer = { id: devices.lastPointerId, type, isPrimary, isInGesture: !isPrimary };
  devices.pointers.set(pointerNameOf(key), pointer);
  return pointer;
}

function fieldsOf({ devices }: Session, pointer: Pointer, button = 0): Props {
  const buttons = buttonsOf(devices.pressed.values());
  const { id: pointerId, type: pointerType, isPrimary, place } = pointer;
  const contact = { width: 1, height: 1, pressure: buttons ? 0.5 : 0 };
  return { ...contact, ...place?.coords, pointerId, pointerType, isPrimary, button, buttons };
}

export function move(session: Session, name: string, place: Place): void {
  const pointer = pointerNamed(session, name);
  beginTrigger(session);
  if (pointer.type === 'touch') checkReach(session, place.target);
  else bringMouseTo(session, place.target);

  const from = originOf(session, pointer.place, place);
  const hasMoved = !isSamePlace(pointer.place, place);
  pointer.place = place;
  const fields = fieldsOf(session, pointer, NO_CHANGE);
  const own = hasMoved ? crossing(session, 'pointer', [from, place.target], fields) : undefined;
  const mouse = pointer.type === 'touch' ? undefined : moveMouse(session, pointer, place);

  own?.leave();
  mouse?.leave();
  own?.enter();
  mouse?.enter();
  if (own) signal(session, place.target, 'pointermove', fields);
  mouse?.move();
}

export function press(session: Session, key: PointerKey, place: Place): void {
  const { mouse, pointers, pressed } = session.devices;
  const isFinger = key.pointerType === 'touch';
  beginTrigger(session);
  checkReach(session, place.target);

  const pointer = (!isFinger && pointers.get(key.pointerType)) || addPointer(session, key);
  pressed.set(key.name, key);
  pointer.place = place;
  if (!isFinger) mouse.place = place;

  if (isFinger)
    crossing(session, 'pointer', [null, place.target], fieldsOf(session, pointer)).enter();
  // A second button is no new contact.
  if (!pointer.isDown) {
    pointer.isDown = true;
    const fields = fieldsOf(session, pointer, buttonOf(key));
    pointer.isPrevented = !signal(session, place.target, 'pointerdown', fields);
  }
  if (!isFinger) pressMouse(session, { pointer, key, place });
}

/** A finger that touches and lifts alone has the mouse come there and press. */
function tap(session: Session, pointer: Pointer, key: PointerKey, place: Place): void {
  const mouse = moveMouse(session, pointer, place);
  mouse?.leave();
  mouse?.enter();
  mouse?.move();
  pressMouse(session, { pointer, key, place });
}

/** `onRelease` is what the element does between `mouseup` and `click`. */
export function release(
  session: Session,
  key: PointerKey,
  place: Place,
  onRelease?: () => void,
): void {
  const { devices } = session;
  const { target } = place;
  const pointer = pointerNamed(session, pointerNameOf(key));
  const isFinger = pointer.type === 'touch';
  beginTrigger(session);
  devices.pressed.delete(key.name);
  pointer.place = place;
  if (!isFinger) devices.mouse.place = place;

  const isLast = [...devices.pressed.values()].every((other) => other.pointerType !== pointer.type);
  const isUp = pointer.isDown && (isLast || isFinger);
  if (isUp) {
    checkReach(session, target, false);
    pointer.isDown = false;
    pageOf(target).lightDismiss(target);
    signal(session, target, 'pointerup', fieldsOf(session, pointer, buttonOf(key)));
  }
  if (isFinger) {
    pointer.isLifted = true;
    crossing(session, 'pointer', [target, null], fieldsOf(session, pointer)).leave();
  }
  if (!pointer.isInGesture) {
    if (isFinger) tap(session, pointer, key, place);
    releaseMouse(session, { pointer, key, place }, onRelease);
  }
  if (isUp) pointer.isPrevented = false;
}

/** The browser takes the mouse for its own drag, so the page hears of no release and no click. */
export function cancelMouse(session: Session, key: PointerKey, place: Place): void {
  const { mouse, pressed } = session.devices;
  const pointer = pointerNamed(session, 'mouse');
  pressed.delete(key.name);
  mouse.presses.delete(key);
  mouse.grip = undefined;
  pointer.isDown = false;
  const fields = fieldsOf(session, pointer);
  signal(session, place.target, 'pointercancel', fields);
  crossing(session, 'pointer', [place.target, null], fields).leave();
  pointer.place = undefined;
}
