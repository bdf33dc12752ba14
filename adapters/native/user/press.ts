import { checkDuration } from '#core';
import type { HostNode } from 'furrow';

import { emit } from '../events/emit';
import { handlerProp, wantsTouch } from '../events/handlers';
import { touchEvent } from '../events/payloads';
import { takesTouches } from '../events/pointer-events';
import type { Session } from './session';

export interface PressOptions {
  /** How long the finger stays down, in milliseconds. Defaults to 500. */
  duration?: number | undefined;
}

/** Pressability holds `onPressOut` back until a press has lasted this long. */
const MIN_PRESS_DURATION = 130;
const LONG_PRESS_DELAY = 500;

const PRESS_HANDLERS = ['onPress', 'onLongPress', 'onPressIn', 'onPressOut'];

export function press(session: Session, node: HostNode): Promise<void> {
  return touch(session, node, undefined);
}

export function longPress(
  session: Session,
  node: HostNode,
  { duration = LONG_PRESS_DELAY }: PressOptions = {},
): Promise<void> {
  checkDuration('duration', duration);
  return touch(session, node, duration);
}

/** The touch goes to the innermost view that wants it. `hold` is the length of a long press. */
async function touch(session: Session, start: HostNode, hold: number | undefined): Promise<void> {
  const { rules } = session;
  for (let node: HostNode | null = start; node; node = node.parent) {
    if (!takesTouches(node)) continue;

    const { props } = node;
    const hasHandlers = PRESS_HANDLERS.some((name) => handlerProp(props, name));
    if (hasHandlers && !rules.isLocked(node)) return callPressHandlers(session, node, hold);
    if (wantsTouch(node, 'Start')) {
      return grantAndRelease(session, node, hold ?? MIN_PRESS_DURATION);
    }
    if (rules.touch.keeps(node) && !rules.isLocked(node)) {
      return callPressHandlers(session, node, hold);
    }
  }
}

/** The Jest preset takes Pressability out of `Text` and `TextInput`, and leaves them the handlers. */
async function callPressHandlers(
  { pause, rules }: Session,
  node: HostNode,
  hold: number | undefined,
): Promise<void> {
  await pause();
  emit(node, 'onPressIn', touchEvent());
  await pause(hold);
  for (const name of hold === undefined
    ? ['onPressOut', 'onPress']
    : ['onLongPress', 'onPressOut']) {
    emit(node, name, touchEvent());
  }
  rules.touch.afterRelease(node);
}

async function grantAndRelease(
  { pause, rules }: Session,
  node: HostNode,
  duration: number,
): Promise<void> {
  const respond = (registrationName: string): void =>
    emit(node, registrationName, {
      ...rules.touch.responderEvent(),
      dispatchConfig: { registrationName },
    });

  await pause();
  respond('onResponderGrant');
  const start = Date.now();
  await pause(duration);
  // Pressability reads `Date`, by which a real timer can fire a millisecond early.
  if (Date.now() - start === duration - 1) await pause(1);

  const heldBack = MIN_PRESS_DURATION - (Date.now() - start);
  respond('onResponderRelease');
  rules.touch.afterRelease(node);
  if (heldBack > 0) await pause(Math.min(heldBack, MIN_PRESS_DURATION));
}
