import { untilCleanup } from '../environment/cleanup';
import { reportFailure } from '../environment/failures';
import { isThenable } from '../environment/thenable';
import { flush } from '../renderer/scheduler';
import { flushAsync } from './flush-async';

/**
 * Runs `callback`, then renders the updates that it made, with effects. Awaiting the result also
 * lets ready promises run. Unlike React's `act`, one that is never awaited harms no later test.
 */
export function act<Result>(callback: () => Result): PromiseLike<Awaited<Result>> {
  let result: Result | undefined;
  try {
    result = callback();
  } catch (error) {
    reportFailure(error);
  }
  flush();

  const isSameTest = untilCleanup();
  const finish = async (): Promise<Awaited<Result>> => {
    try {
      return await (result as Result);
    } finally {
      if (isSameTest()) await flushAsync();
    }
  };
  if (isThenable(result)) return finish();
  // oxlint-disable-next-line unicorn/no-thenable -- A call that nobody awaits must start nothing.
  return { then: (resolve, reject) => finish().then(resolve, reject) };
}
