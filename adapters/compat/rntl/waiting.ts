import {
  fakeClock,
  finishStep,
  flushAsync,
  isError,
  type Pace,
  StandInError,
  waitAtPace,
} from '#core';
import { errorAtCallSite, type WaitForOptions } from 'furrow';

const PACE: Pace = {
  // A whole interval before each further try, even past the timeout.
  fakeStep: (_, interval) => interval,
  triesAtDeadline: false,
  // After a success, a fake clock's timers stay as they are, even those that are due.
  finish: (check) => (fakeClock() ? flushAsync(check) : finishStep(check)),
};

export async function waitFor<Value>(
  check: () => Value | PromiseLike<Value>,
  options?: WaitForOptions,
): Promise<Value> {
  if (typeof check !== 'function') {
    throw new TypeError('Received `expectation` arg must be a function');
  }
  const onTimeout = (error: Error): never => {
    reword(error);
    throw options?.onTimeout?.(error) || error;
  };
  return waitAtPace(PACE, check, { ...options, onTimeout });
}

/** Where the callback threw no error, or nothing at all, the message is RNTL's. */
function reword(error: Error): void {
  if (!(error instanceof StandInError)) return;
  const { message, stack, cause } = error;
  // oxlint-disable-next-line typescript/no-base-to-string
  error.message = cause ? String(cause) : 'Timed out in waitFor.';
  error.stack = String(stack).replace(message, () => error.message);
}

function isThere(found: unknown): boolean {
  return Array.isArray(found) ? found.length > 0 : Boolean(found);
}

/** Unlike Furrow's own, it goes by what `find` returns, which need not be an element. */
export async function waitForElementToBeRemoved<Found>(
  find: () => Found,
  options?: WaitForOptions,
): Promise<Found> {
  const initial = find();
  if (!isThere(initial)) {
    throw errorAtCallSite(
      'The element(s) given to waitForElementToBeRemoved are already removed. ' +
        'waitForElementToBeRemoved requires that the element(s) exist(s) before waiting for removal.',
    );
  }

  const findOrNothing = (): unknown => {
    try {
      return find();
    } catch (error) {
      // A mistake in the callback is no sign of a removal.
      if (isError(error) && /^(Type|Reference)Error$/.test(error.name)) throw error;
      return null;
    }
  };
  return waitFor(() => {
    if (isThere(findOrNothing())) throw new Error('Timed out in waitForElementToBeRemoved.');
    return initial;
  }, options);
}
