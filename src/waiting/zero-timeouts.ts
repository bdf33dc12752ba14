/** Libraries put off a step, such as moving the focus, with `setTimeout(…, 0)`. */
import { hasTimerOf } from '../hosts/node';
import { fakeClock } from './fake-clock';
import { pause } from './pause';

/** Lets such timeouts run, and costs no time if there are none. Returns whether any may have run. */
export async function runZeroTimeouts(): Promise<boolean> {
  const clock = fakeClock();
  if (clock ? !clock.isDueWithin(0) : !hasTimerOf(1)) return false;
  // Timers of one delay fire in the order in which they were set.
  if (clock) clock.advance(0);
  else await pause(1);
  return true;
}
