/** What becomes of the promise that an event handler returns. */
import { untilCleanup } from '../environment/cleanup';
import { reportFailure } from '../environment/failures';
import { sharedState } from '../environment/shared-state';
import type { PendingWork } from './pending-work';

const state = sharedState('handlers', () => ({ collector: null as PendingWork | null }));

/** Has `work` wait for the promises that handlers return while `action` runs. */
export function collectHandlerPromises<Result>(work: PendingWork, action: () => Result): Result {
  const previous = state.collector;
  state.collector = work;
  try {
    return action();
  } finally {
    state.collector = previous;
  }
}

/** A rejection fails the Furrow call that is waiting, else the next one of the same test. */
export function watchHandlerPromise(
  promise: PromiseLike<unknown>,
  label: string,
  prepare: (error: unknown) => unknown,
): void {
  const end = state.collector?.addOperation({ label });
  const isSameTest = untilCleanup();
  promise.then(end, (error: unknown) => {
    if (isSameTest()) reportFailure(prepare(error));
    end?.();
  });
}
