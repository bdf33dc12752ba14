import { answerForFailures } from '../environment/failures';
import { flush, isIdle } from '../renderer/scheduler';
import { fakeClock } from './fake-clock';
import { pause, turn } from './pause';
import { runZeroTimeouts } from './zero-timeouts';

/** An effect that loads something after every render never comes to rest, and must hang no wait. */
const MAX_TURNS = 20;

/**
 * Runs React's work and the promise callbacks that are ready, until neither has any left. Returns
 * whether it got that far. After each render, `check` throws what has gone wrong.
 */
export async function flushAsync(check: () => void = answerForFailures()): Promise<boolean> {
  let isAtRest = false;
  for (let turns = 0; !isAtRest && turns < MAX_TURNS; turns += 1) {
    flush();
    check();
    await turn();
    isAtRest = !fakeClock()?.runJobs() && isIdle();
  }
  flush();
  check();
  return isAtRest;
}

/**
 * Lets `duration` milliseconds pass, on the fake clock if there is one, and flushes what follows.
 * `advance` is a test's own way to move a fake clock, for those that pass one.
 */
export async function passTime(
  duration: number,
  advance?: (duration: number) => unknown,
): Promise<void> {
  const answer = answerForFailures();
  const clock = fakeClock();
  if (clock && advance) await advance(duration);
  else if (clock) clock.advance(duration);
  else if (duration > 0) await pause(duration);
  await finishStep(answer);
}

/** `flushAsync`, and then the timeouts of no delay that are waiting, with what follows from them. */
export async function finishStep(check: () => void): Promise<void> {
  await flushAsync(check);
  if (await runZeroTimeouts()) await flushAsync(check);
}

/** The `…Async` form of a call: runs `action`, then `flushAsync`. What it throws is a rejection. */
export async function thenFlush<Result>(action: () => Result): Promise<Result> {
  const answer = answerForFailures();
  const result = action();
  await flushAsync(answer);
  return result;
}
