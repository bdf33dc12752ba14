/** The mouse events, which follow the pointer events of the mouse and of a finger's tap. */
import { closestHost, type HostNode, type Props } from 'furrow';

import { isDisabledControl } from '../html/forms';
import { contains, isElement } from '../html/tree';
import { buttonOf, buttonsOf } from './buttons';
import { crossing, isSamePlace, originOf, type Crossing } from './crossing';
import type { Place, Pointer } from './devices';
import { focusNearest } from './focused';
import { selectByDrag, selectByPress } from './mouse-selection';
import type { PointerKey } from './options';
import type { Session } from './session';
import { signal } from './signal';

const RIGHT = 2;

/** One button of one pointer, at a place. */
export interface Contact {
  readonly pointer: Pointer;
  readonly key: PointerKey;
  readonly place: Place;
}

function fieldsOf({ devices }: Session, { coords }: Place, button = 0, detail = 0): Props {
  return { ...coords, button, buttons: buttonsOf(devices.mouse.presses.keys()), detail };
}

function clickFields(session: Session, { pointer, key, place }: Contact, detail?: number): Props {
  const fields = fieldsOf(session, place, buttonOf(key), detail);
  return { ...fields, pointerId: pointer.id, pointerType: pointer.type };
}

/** The mouse events of a press do not reach such an element. */
function isInDisabledControl(target: HostNode): boolean {
  return closestHost(target, isDisabledControl) !== null;
}

/** The element that a button went down on, if it is down. A finger counts as the left button. */
function pressOf({ devices }: Session, button: number): HostNode | undefined {
  for (const [key, target] of devices.mouse.presses) if (buttonOf(key) === button) return target;
  return undefined;
}

/** Puts the mouse at a place, and gives the events of that, unless it was there already. */
export function moveMouse(
  session: Session,
  { isPrevented }: Pointer,
  place: Place,
): (Crossing & { move: () => void }) | undefined {
  const { mouse } = session.devices;
  const previous = mouse.place;
  mouse.place = place;
  if (isSamePlace(previous, place)) return undefined;

  const fields = fieldsOf(session, place);
  return {
    ...crossing(session, 'mouse', [originOf(session, previous, place), place.target], fields),
    move() {
      if (isPrevented) return;
      signal(session, place.target, 'mousemove', fields);
      if (mouse.grip) selectByDrag(mouse.grip, place);
    },
  };
}

export function pressMouse(session: Session, contact: Contact): void {
  const { pointer, key, place } = contact;
  const { devices } = session;
  const { mouse } = devices;
  const { target } = place;
  const button = buttonOf(key);
  const earlier = pressOf(session, button);
  mouse.presses.set(key, earlier ?? target);
  if (earlier) return;

  const { latest } = mouse;
  const isInRow = latest?.button === button && latest.target === target;
  const clicks = isInRow ? (mouse.clicks ?? 0) : 0;
  const detail = clicks + 1;
  mouse.clicks = clicks;
  mouse.latest = { button, target, detail };

  const isDisabled = isInDisabledControl(target);
  const fields = fieldsOf(session, place, button, detail);
  if (!pointer.isPrevented && (isDisabled || signal(session, target, 'mousedown', fields))) {
    devices.clicked = target;
    mouse.grip = selectByPress(place, detail);
    focusNearest(target);
  }
  if (button === RIGHT && !isDisabled) {
    signal(session, target, 'contextmenu', clickFields(session, contact));
  }
}

/** `onRelease` is what the element does between `mouseup` and `click`. */
export function releaseMouse(session: Session, contact: Contact, onRelease?: () => void): void {
  const { pointer, key, place } = contact;
  const { mouse } = session.devices;
  const { target } = place;
  const button = buttonOf(key);
  const pressedOn = mouse.presses.get(key);
  mouse.presses.delete(key);
  mouse.grip = undefined;
  if (!pressedOn || pressOf(session, button) || isInDisabledControl(target)) return;

  // A button makes no click if another has gone down since.
  const detail = mouse.latest?.button === button ? mouse.latest.detail : 0;
  const fields = fieldsOf(session, place, button, detail);
  if (!pointer.isPrevented) signal(session, target, 'mouseup', fields);
  onRelease?.();

  const clicked = closestHost(target, (above) => isElement(above) && contains(above, pressedOn));
  if (!clicked) return;
  mouse.clicks = detail > 0 && mouse.clicks !== undefined ? detail : undefined;
  if (detail === 0) return;
  signal(session, clicked, button ? 'auxclick' : 'click', clickFields(session, contact, detail));
  if (button === 0 && detail === 2) signal(session, clicked, 'dblclick', fields);
}
