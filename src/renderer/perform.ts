/** The ways in which a test's call meets React's work and the errors that come of it. */
import { untilCleanup } from '../environment/cleanup';
import { answerForFailures, checkFailures } from '../environment/failures';
import { flush, isRunning } from './scheduler';

/**
 * For an action: runs it, then renders, even if it throws. Throws its error and any that no boundary
 * caught meanwhile. From inside a render or an effect, it leaves both to the call that is under way.
 */
export function perform<Result>(action: () => Result): Result {
  if (isRunning()) return action();

  const answer = answerForFailures();
  const own: unknown[] = [];
  let result: Result | undefined;
  try {
    result = action();
  } catch (error) {
    own.push(error);
  }
  flush();
  answer(...own);
  return result as Result;
}

/** For an action of several awaited steps: an error that arises between two is its own as well. */
export async function performSteps<Result>(steps: () => Promise<Result>): Promise<Result> {
  const answer = answerForFailures();
  const isSameTest = untilCleanup();
  catchUp();
  try {
    return await steps();
  } catch (error) {
    if (isSameTest()) answer(error);
    throw error;
  }
}

let looks = 0;

/** A number that changes when the test looks at a tree. */
export function lookCount(): number {
  return looks;
}

/** For a look at the tree: renders what is pending, and throws any held error, which stays held. */
export function catchUp(): void {
  looks += 1;
  flush();
  if (!isRunning()) checkFailures();
}
