/** What the set-up does under either runner. */
import { leavePageNodesToRunner, takeFailures, throwAll } from '#core';

import { endingOfMocks, enterPreset, followJsdom } from '../../../dom/internal';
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

type Hooks = Record<'afterAll' | 'afterEach' | 'beforeEach', (run: () => void) => void>;

/** Nor does it keep a mock of the screen. That ends after every other hook, since an unmount may need it. */
export function endMocksBetweenTests({ afterAll, afterEach, beforeEach }: Hooks): void {
  let end: (() => void) | undefined;
  afterEach(() => void (end = endingOfMocks()));
  for (const hook of [beforeEach, afterAll]) hook(() => end?.());
}
