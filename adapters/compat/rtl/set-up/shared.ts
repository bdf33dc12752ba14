/** What the set-up does under either runner. */
import { leavePageNodesToRunner, takeFailures, throwAll } from '#core';

import { endMocks, enterPreset, followJsdom } from '../../../dom/internal';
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

/** A suite may keep its trees from test to test. Its mocks still end, and an error that had no caller still fails it. */
export function endTest(): void {
  endMocks();
  throwAll(takeFailures());
}
