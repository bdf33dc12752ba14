/** What the set-up does under either runner. */
import { leavePageNodesToRunner, takeFailures, throwAll } from '#core';

import { enterPreset, followJsdom } from '../../../dom/internal';
import { loadLibrary } from '../libraries/load';
import { resolveBeside } from '../libraries/project';

interface Expect {
  extend(matchers: never): void;
  getState(): { testPath?: string | undefined };
}

export function setUpSuite(expect: Expect): void {
  enterPreset();
  followJsdom();
  leavePageNodesToRunner();
  resolveBeside(expect.getState().testPath);
  expect.extend(loadLibrary('@testing-library/jest-dom/matchers') as never);
}

/** A suite may keep its trees from test to test. An error that had no caller still fails its test. */
export function endTest(): void {
  throwAll(takeFailures());
}
