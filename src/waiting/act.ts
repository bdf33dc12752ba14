import { errorAtCallSite } from '../environment/call-site';
import { untilCleanup } from '../environment/cleanup';
import { describeValue } from '../environment/describe-value';
import { answerForFailures, reportFailure } from '../environment/failures';
import { isThenable } from '../environment/thenable';
import { isInsideAct, openActs } from '../renderer/act-bridge';
import { perform } from '../renderer/perform';
import { flushAsync } from './flush-async';

/**
 * Runs `callback`, then renders the updates that it made, with effects. Awaiting the result also
 * lets ready promises run. Inside another `act`, it leaves the rendering to the outermost. Unlike
 * React's `act`, one that is never awaited harms no later test.
 */
export function act<Result>(callback: () => Result): PromiseLike<Awaited<Result>> {
  if (typeof callback !== 'function') {
    throw errorAtCallSite(
      `\`act\` expects a function, but got ${describeValue(callback)}. Write \`act(() => …)\`.`,
    );
  }

  const answer = answerForFailures();
  const isSameTest = untilCleanup();
  const open = openActs();
  let given: Result | undefined;
  const run = (): Result => {
    open.count += 1;
    try {
      return (given = callback());
    } finally {
      open.count -= 1;
    }
  };
  let result: Result;
  try {
    result = open.count > 0 || isInsideAct() ? run() : perform(run);
  } catch (error) {
    // The render failed, so the caller never gets the callback's promise to await.
    if (isThenable(given)) given.then(undefined, (late) => isSameTest() && reportFailure(late));
    throw error;
  }

  const finish = async (): Promise<Awaited<Result>> => {
    open.count += 1;
    try {
      return await result;
    } finally {
      open.count -= 1;
      if (isSameTest()) await flushAsync(answer);
    }
  };
  if (isThenable(result)) return finish();
  // oxlint-disable-next-line unicorn/no-thenable -- A call that nobody awaits must start nothing.
  return { then: (resolve, reject) => finish().then(resolve, reject) };
}
