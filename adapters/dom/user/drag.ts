/** `user.drag`. As in a browser it begins with the mouse, and drag and drop may take over. */
import { borrowForeignWork } from '#core';
import { type HostNode, passTime } from 'furrow';

import { DragAndDrop, draggableAt } from './drag-and-drop';
import { Route } from './drag-route';
import { cancelMouse, move, press, release } from './pointer';
import { PointerCapture } from './pointer-capture';
import { MOUSE_LEFT } from './pointer-script';
import { checkReach } from './reach';
import { step, type Session } from './session';

/** A little more than a frame, in milliseconds. */
const FRAME = 17;

/** No hand is quicker than a frame, and libraries put off their work on a move until the next. */
function showFrame({ options }: Session): Promise<void> {
  return passTime(FRAME, options.advanceTimers);
}

/** Returns whether the page left the press to the browser, which may then pick something up. */
async function pressAtStart(session: Session, route: Route): Promise<boolean> {
  const { devices, options } = session;
  if (!options.skipHover) await step(session, () => move(session, 'mouse', route.placeAfter(0)));
  devices.clicked = null;
  await step(session, () => press(session, MOUSE_LEFT, route.placeAfter(0)));
  return devices.clicked !== null;
}

/** Returns whether drag and drop took place. */
async function dragAndDrop(
  session: Session,
  source: HostNode,
  route: Route,
  checkTarget: () => void,
): Promise<boolean> {
  const dragged = draggableAt(source);
  const action = dragged && new DragAndDrop(session, dragged);
  if (!action || !(await step(session, () => action.start(route.placeAfter(0))))) return false;

  cancelMouse(session, MOUSE_LEFT, route.placeAfter(0));
  await action.moveTo(() => route.placeAfter(0));
  await showFrame(session);
  checkTarget();
  await action.moveTo(() => route.placeAfter(route.moves));
  await showFrame(session);
  await step(session, () => action.end(route.placeAfter(route.moves)));
  return true;
}

async function dragMouse(session: Session, route: Route, capture: PointerCapture): Promise<void> {
  route.noteLength();
  for (let moves = 1; moves <= route.moves; moves += 1) {
    await step(session, () => move(session, 'mouse', capture.retarget(route.placeAfter(moves))));
    if (moves % (route.moves / 2) === 0) await showFrame(session);
  }
  await step(session, () => {
    const place = capture.retarget(route.placeAfter(route.moves));
    release(session, MOUSE_LEFT, place);
    capture.release(place);
  });
}

export async function drag(asked: Session, source: HostNode, target: HostNode): Promise<void> {
  checkReach(asked, source);
  const checkTarget = (): void => checkReach(asked, target);
  // A drop zone often comes into reach only once drag and drop has begun.
  if (!draggableAt(source)) checkTarget();
  // Libraries turn `pointer-events` off on much of the page while a drag lasts.
  const session = { ...asked, options: { ...asked.options, pointerEventsCheck: 0 } };

  const route = new Route(source, target);
  const capture = new PointerCapture(session, source);
  // Each step must have rendered before the next, also in a root that Furrow did not make.
  const giveBack = borrowForeignWork();
  try {
    const mayPickUp = await pressAtStart(session, route);
    const isDone = mayPickUp && (await dragAndDrop(session, source, route, checkTarget));
    if (!isDone) {
      checkTarget();
      await dragMouse(session, route, capture);
    }
    // What the release has set off is still the work of the drag.
    await passTime(0, session.options.advanceTimers);
  } finally {
    giveBack();
    capture.restore();
    session.devices.mouse.clicks = undefined;
  }
}
