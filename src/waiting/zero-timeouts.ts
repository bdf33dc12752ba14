/** Libraries put off a step, such as moving the focus, with `setTimeout(…, 0)`. */
import { realClearTimeout, realSetTimeout } from '../environment/real-globals';
import { fakeClock } from './fake-clock';
import { pause } from './pause';

/**
 * Whether a real timer of this delay is waiting, however it was set. To Node, 0 is 1. Node keeps the timers of one
 * delay in a ring, so a new one whose two neighbours are the same, the ring's head, is alone there.
 */
export function hasTimerOf(delay: number): boolean {
  const probe = realSetTimeout(() => {}, delay);
  const { _idleNext: next, _idlePrev: previous } = probe as object as Record<string, unknown>;
  realClearTimeout(probe);
  return next === undefined || next !== previous;
}

/** Lets such timeouts run, and costs no time if there are none. Returns whether any may have run. */
export async function runZeroTimeouts(): Promise<boolean> {
  const clock = fakeClock();
  if (clock ? !clock.isDueWithin(0) : !hasTimerOf(1)) return false;
  // Timers of one delay fire in the order in which they were set.
  if (clock) clock.advance(0);
  else await pause(1);
  return true;
}
