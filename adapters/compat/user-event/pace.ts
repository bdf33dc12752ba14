/** The time that passes around user-event's steps. */
import { passTime } from 'furrow';

import { fakeClock } from '../../../src/waiting/fake-clock';
import { hasTimerOf } from '../../../src/waiting/zero-timeouts';
import { realDocument } from '../../dom/page';
import { FRAME, showFrame } from '../../dom/stand-in/window/frames';
import type { UserEventOptions } from '../../dom/user/options';
import type { Session } from '../../dom/user/session';

/**
 * On jsdom, the queries between two actions take longer than a frame. So suites count on the focus
 * that one action leaves to `requestAnimationFrame` to have moved by the next, without knowing it.
 */
async function passFrame(): Promise<void> {
  if (!realDocument()) showFrame();
  else if (hasTimerOf(FRAME)) await passTime(FRAME);
}

async function wait(
  delay: number,
  advance: UserEventOptions['advanceTimers'],
  isFirst: boolean,
): Promise<void> {
  if (!fakeClock()) {
    // A test's own `advanceTimers` may move a clock that Furrow cannot find.
    if (advance) await advance(delay);
    else if (isFirst) await passFrame();
  }
  await passTime(delay, advance);
}

export function pause({ options, hasBegun }: Session): Promise<void> | undefined {
  const { delay = 0, advanceTimers } = options;
  return delay === null ? undefined : wait(delay, advanceTimers, !hasBegun);
}
