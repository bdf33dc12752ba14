/** What becomes of the promise that an event handler returns. */
import { perTest, untilCleanup } from '../environment/cleanup';
import { handOver, reportFailure, throwAll } from '../environment/failures';
import type { PendingWork } from './pending-work';

const handlers = perTest('handlers', () => ({
  collector: null as PendingWork | null,
  rejections: [] as unknown[],
}));

/** Has `work` wait for the promises that handlers return while `action` runs. */
export function collectHandlerPromises<Result>(work: PendingWork, action: () => Result): Result {
  const state = handlers();
  const previous = state.collector;
  state.collector = work;
  try {
    return action();
  } finally {
    state.collector = previous;
  }
}

/** A rejection fails the Furrow call that is waiting, else the test. */
export function watchHandlerPromise(
  promise: PromiseLike<unknown>,
  label: string,
  prepare: (error: unknown) => unknown,
): void {
  const end = handlers().collector?.addOperation({ label });
  const isSameTest = untilCleanup();
  promise.then(end, (error: unknown) => {
    if (isSameTest()) {
      const prepared = prepare(error);
      handlers().rejections.push(prepared);
      reportFailure(prepared);
    }
    end?.();
  });
}

/**
 * Lets a test expect the rejection of a handler that it did not wait for. This is only for a call
 * that never fails by itself, so that nobody catches its error by mistake.
 */
export function throwRejections(): void {
  throwAll(handlers().rejections.splice(0).filter(handOver));
}
