/** The common gestures of the mouse. */
import type { HostNode } from 'furrow';

import { domNodeOf, findElement } from '../page';
import type { Devices } from './devices';
import { gesture, MOUSE_LEFT, type Gesture } from './pointer-script';
import type { Session } from './session';

const CLICK = { key: MOUSE_LEFT, presses: 1, releases: true };

/** `onRelease` is what the element does between `mouseup` and `click`. */
export function click(
  session: Session,
  target: HostNode,
  clicks = 1,
  onRelease?: () => void,
): Promise<void> {
  const way = { target };
  const gestures = Array.from({ length: clicks }, (): Gesture => ({ way, stroke: CLICK }));
  return gesture(session, session.options.skipHover ? gestures : [{ way }, ...gestures], onRelease);
}

export function hover(session: Session, target: HostNode): Promise<void> {
  return gesture(session, [{ way: { target } }]);
}

/** Moves the mouse to the body, from wherever it is. */
export function unhover(session: Session, target: HostNode): Promise<void> {
  return hover(session, findElement(domNodeOf(target).ownerDocument.body) ?? target);
}

/** Has the mouse be over an element with no event, as if it had been there all along. */
export function restOn(devices: Devices, target: HostNode): void {
  const place = { target };
  devices.mouse.place = place;
  for (const pointer of devices.pointers.values())
    if (pointer.type === 'mouse') pointer.place = place;
}
