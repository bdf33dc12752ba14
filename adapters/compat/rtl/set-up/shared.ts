/** What the set-up does under either runner. */
import { takeFailures, throwAll } from '../../../../src/environment/failures';
import { leavePageNodesToRunner } from '../../../../src/tree/subject';
import { pageMatchers } from '../../../runners/matchers';
import * as matchers from '../jest-dom';

export function useJestDom(): void {
  for (const [name, matcher] of Object.entries(matchers)) pageMatchers.set(name, matcher);
  leavePageNodesToRunner();
}

/** A suite may keep its trees from test to test. An error that had no caller still fails its test. */
export function endTest(): void {
  throwAll(takeFailures());
}
