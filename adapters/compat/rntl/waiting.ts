import { errorAtCallSite, isError } from '../../../src/environment/call-site';
import { waitAtPace, type Pace, type WaitForOptions } from '../../../src/waiting/wait-for';

/** RNTL moves a fake clock by a whole interval before each further try, even past the timeout. */
const PACE: Pace = { fakeStep: (_, interval) => interval, triesAtDeadline: false };

export function waitFor<Value>(
  check: () => Value | PromiseLike<Value>,
  options?: WaitForOptions,
): Promise<Value> {
  if (typeof check !== 'function') {
    return Promise.reject(new TypeError('Received `expectation` arg must be a function'));
  }
  const onTimeout = (error: Error): Error | void => {
    error.message = error.message.replace(/^(Timed out in waitFor) after .*/, '$1.');
    return options?.onTimeout?.(error);
  };
  return waitAtPace(PACE, check, { ...options, onTimeout });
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
