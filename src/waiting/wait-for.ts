import { getConfig } from '../config';
import { captureCallSite, isError, misuse } from '../environment/call-site';
import { checkDuration, describeValue } from '../environment/describe-value';
import { checkFailures } from '../environment/failures';
import { realNow } from '../environment/real-globals';
import { catchUp } from '../renderer/perform';
import { Attempts } from './attempts';
import { fakeClock } from './fake-clock';
import { finishStep, flushAsync } from './flush-async';
import { pause, turn } from './pause';
import { isDoingIo, isImporting } from './real-io';

/** A runner's compiling is no part of the app's time: a wait goes on this much longer for an import. */
const IMPORT_GRACE = 3000;

/** Once a wait is this many rounds long, it tries only now and then while nothing changes. */
const QUIET = { after: 25, every: 200 };

export interface WaitForOptions {
  /** Milliseconds until it gives up. Defaults to `asyncUtilTimeout`, 1,000. */
  timeout?: number | undefined;
  /** Milliseconds between tries. It also tries after each render. Defaults to 50. */
  interval?: number | undefined;
  /** Gets the last error. An error that it returns is thrown instead. */
  onTimeout?: ((error: Error) => Error | void) | undefined;
}

/** When the tries of a wait come. A face keeps the pace of the tool that it stands in for. */
export interface Pace {
  /** How far a fake clock moves after a try. With 0 it is left alone. */
  fakeStep: (round: number, interval: number, left: number) => number;
  /** Whether, on the real clock, there is one more try as the time runs out. */
  triesAtDeadline: boolean;
  /** Lets what follows from a success happen, before the wait returns. */
  finish: (check: () => void) => Promise<unknown>;
}

const OWN_PACE: Pace = {
  // At first, ready promises may be all that is needed.
  fakeStep: (round, interval, left) => (round === 0 ? 0 : Math.min(interval, left)),
  triesAtDeadline: true,
  finish: finishStep,
};

/** Calls `check` until it stops throwing, and gives its result. It advances fake timers itself. */
export function waitFor<Value>(
  check: () => Value | PromiseLike<Value>,
  options: WaitForOptions = {},
): Promise<Value> {
  return waitAtPace(OWN_PACE, check, options);
}

export async function waitAtPace<Value>(
  pace: Pace,
  check: () => Value | PromiseLike<Value>,
  options: WaitForOptions,
): Promise<Value> {
  const atCallSite = captureCallSite();
  checkArguments(check, options);
  const { timeout = getConfig().asyncUtilTimeout, interval = 50, onTimeout } = options;
  const period = Math.max(interval, 1);

  const attempts = new Attempts(check);
  const start = realNow();
  let fakeTime = 0;
  let isQuiet = false;
  for (let round = 0; ; round += 1) {
    const clock = fakeClock();
    const isExtended = isImporting() && realNow() - start < timeout + IMPORT_GRACE;
    const unspent = timeout - (clock ? fakeTime : realNow() - start);
    const left = isExtended ? Math.max(unspent, 2 * period) : unspent;
    catchUp();
    const mayBeLast = left <= (clock || pace.triesAtDeadline ? 0 : period);
    const maySkip = isQuiet && !mayBeLast && round > QUIET.after && round % QUIET.every > 0;
    if (!maySkip || attempts.isWorthRepeating()) attempts.make(mayBeLast);
    if (attempts.isPending) await flushAsync(checkFailures);
    if (attempts.success) {
      await pace.finish(checkFailures);
      return attempts.success.value;
    }
    if (left <= 0) break;

    const step = clock ? pace.fakeStep(round, period, left) : Math.min(period, left);
    isQuiet = false;
    if (!clock) {
      const isWoken = await attempts.rest(step);
      if (mayBeLast && !isWoken) break;
    } else if (step > 0) {
      // Node still lists a request while the code that it resumed is running.
      if (isDoingIo()) await turn();
      if (isDoingIo()) await pause(step);
      else isQuiet = !clock.isDueWithin(step);
      clock.advance(step);
      fakeTime += step;
    }
    await flushAsync(checkFailures);
  }

  const error = atCallSite(attempts.lastError(timeout));
  const replacement = onTimeout?.(error);
  throw isError(replacement) ? replacement : error;
}

function checkArguments(check: unknown, options: WaitForOptions): void {
  if (typeof check !== 'function') {
    throw misuse(
      `\`waitFor\` expects a function, but got ${describeValue(check)}. Write \`waitFor(() => …)\`.`,
    );
  }
  if (typeof options !== 'object' || options === null) {
    throw misuse(
      `A wait takes options such as \`{ timeout: 2000 }\`, but got ${describeValue(options)}.`,
    );
  }
  checkDuration('timeout', options.timeout);
  checkDuration('interval', options.interval);
}
