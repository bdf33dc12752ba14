import { errorAtCallSite } from '../environment/call-site';
import { untilCleanup } from '../environment/cleanup';
import { describeValue } from '../environment/describe-value';
import { reportFailure } from '../environment/failures';
import { isThenable } from '../environment/thenable';
import { flush } from '../renderer/scheduler';
import { flushAsync } from './flush-async';

/**
 * Runs `callback`, then renders the updates that it made, with effects. Awaiting the result also
 * lets ready promises run. Unlike React's `act`, one that is never awaited harms no later test.
 */
export function act<Result>(callback: () => Result): PromiseLike<Awaited<Result>> {
  if (typeof callback !== 'function') {
    throw errorAtCallSite(
      `\`act\` expects a function, but got ${describeValue(callback)}. Write \`act(() => …)\`.`,
    );
  }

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
