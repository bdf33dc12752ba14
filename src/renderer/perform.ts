/** The two ways in which a test's call meets React's work and the errors that come of it. */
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

/** For a look at the tree: renders what is pending, and throws any held error, which stays held. */
export function catchUp(): void {
  flush();
  if (!isRunning()) checkFailures();
}
