import { afterAll, afterEach, beforeAll, beforeEach, expect, jest } from '@jest/globals';

import {
  addAdvice,
  addClockDetector,
  differAsNodes,
  failuresOfTest,
  type Matcher,
  serializer,
} from '#core';

import { scopeOptionsToFile } from '../file-scope';
import { registerMatchers } from '../matchers';
import { legacyClockOf } from './legacy-clock';

function register(): void {
  registerMatchers<Matcher>(
    (matchers) => expect.extend(matchers as never),
    (matcher) => matcher,
  );
}

/** Gives Jest the matchers and the snapshot serializer, and has `endTest` run after each test. */
export function joinJest(entry: string, endTest: () => Promise<void> | void): void {
  if (typeof afterEach !== 'function') {
    throw new Error(
      `\`${entry}\` was loaded before Jest had set up \`expect\` and its hooks. ` +
        'List it under `setupFilesAfterEnv`, not `setupFiles`.',
    );
  }

  register();
  // A later set-up file, an import or a test may register matchers of the same names.
  beforeAll(register);
  beforeEach(register);
  afterEach(() => {
    failuresOfTest().forEach(addAdvice);
    return endTest();
  });
  scopeOptionsToFile({ beforeAll, beforeEach, afterAll });
  expect.addSnapshotSerializer(serializer);
  // Jest has these from 29.4 on.
  expect.addEqualityTesters?.([differAsNodes]);
  addClockDetector(legacyClockOf(jest));
}
