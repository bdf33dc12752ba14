import { checkSettleOptions, getConfig, type SettleOptions } from '../config';
import { captureCallSite } from '../environment/call-site';
import { onCleanup } from '../environment/cleanup';
import { answerForFailures } from '../environment/failures';
import { realNow } from '../environment/real-globals';
import { onIdle } from '../renderer/scheduler';
import { fakeClock, type FakeClock } from './fake-clock';
import { flushAsync } from './flush-async';
import { collectHandlerPromises } from './handler-promises';
import { pause } from './pause';
import { PendingWork, type Operation } from './pending-work';
import { isDoingIo, isImporting } from './real-io';
import { watchGlobals } from './watch-globals';

/** While a promise is open, the fake clock moves in steps of this many milliseconds. */
const FAKE_STEP = 50;

/** Before each step, this many real milliseconds go to work that needs the event loop. */
const GRACE = 1;

/** Nothing tells of the end of an import, so it is looked for after this many milliseconds. */
const IMPORT_STEP = 5;
const IMPORT: Operation = { label: 'an `import()`', takesRealTime: true };

/**
 * Runs `action`, then waits for React, for ready promises, and for the handlers, fetches and near
 * timeouts that it set off, however they chain. Of `layers`, the first to give an option wins.
 */
export async function settle<Result>(
  action: () => Result,
  layers: (SettleOptions | undefined)[],
): Promise<Result> {
  const atCallSite = captureCallSite();
  const given = [...layers, getConfig().settle];
  given.forEach(checkSettleOptions);
  const option = (name: keyof SettleOptions): number | undefined =>
    given.find((layer) => layer?.[name] !== undefined)?.[name];
  const timeout = option('timeout') ?? 4000;

  const work = new PendingWork(fakeClock(), option('timers') ?? 1000);
  const answer = answerForFailures();
  const unwatch = watchGlobals(work);
  const finish = (): void => {
    unwatch();
    work.dispose();
    withdraw();
  };
  const withdraw = onCleanup(finish, 'abandon');

  try {
    const result = collectHandlerPromises(work, action);
    work.start();
    const failure = await waitForWork(work, timeout, answer);
    if (failure) throw atCallSite(failure);
    return result;
  } finally {
    finish();
  }
}

/** Returns an error if some of it did not end in time. */
async function waitForWork(
  work: PendingWork,
  timeout: number,
  answer: () => void,
): Promise<Error | undefined> {
  for (;;) {
    if (!(await comesToRest(timeout, answer))) return restless(timeout);

    if (isImporting()) work.operations.add(IMPORT);
    else work.operations.delete(IMPORT);

    const { nextTimeout, operations } = work;
    if (operations.size === 0 && nextTimeout === undefined) return undefined;
    const left = operations.size > 0 ? timeout - work.elapsed : Infinity;
    if (left <= 0) return timedOut(work, timeout);

    const limit = operations.has(IMPORT) ? Math.min(left, IMPORT_STEP) : left;
    if (work.clock) await advance(work, work.clock, Math.min(nextTimeout ?? Infinity, limit));
    // React may meet an error meanwhile, and the test should hear of that at once.
    else await pause(limit, (wake) => combine(work.subscribe(wake), onIdle(wake)));
  }
}

async function comesToRest(timeout: number, answer: () => void): Promise<boolean> {
  const deadline = realNow() + timeout;
  while (!(await flushAsync(answer))) if (realNow() > deadline) return false;
  return true;
}

async function advance(work: PendingWork, clock: FakeClock, limit: number): Promise<void> {
  const { operations } = work;
  const step = operations.size > 0 ? Math.min(limit, FAKE_STEP) : limit;
  if (operations.size > 0) {
    const needsRealTime = [...operations].some((open) => open.takesRealTime) || isDoingIo();
    let hasEnded = false;
    await pause(needsRealTime ? step : GRACE, (wake) =>
      work.subscribe(() => {
        hasEnded = true;
        wake();
      }),
    );
    if (hasEnded) return;
  }
  clock.advance(Math.ceil(step));
}

function combine(...stops: (() => void)[]): () => void {
  return () => stops.forEach((stop) => stop());
}

function timedOut(work: PendingWork, timeout: number): Error {
  const pending = [...work.operations].map(({ label }) => `- ${label}`).join('\n');
  return new Error(
    `Still waiting after ${timeout} ms for:\n${pending}\n\n` +
      'Make it finish, for example with `mockFetch`, or raise `settle.timeout`. To test the ' +
      'pending state itself, use the call without `AndWait`.',
  );
}

function restless(timeout: number): Error {
  return new Error(
    `Still rendering after ${timeout} ms. An effect probably loads something and sets state after ` +
      'every render: give it a dependency list whose values do not change each time.',
  );
}
