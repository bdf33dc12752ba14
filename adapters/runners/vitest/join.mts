import type * as Vitest from 'vitest';

import {
  addAdvice,
  addImportDetector,
  differAsNodes,
  endFile,
  isVitestImporting,
  serializer,
  watchVitestMocker,
} from '#core';

import { closeFileScope, scopeOptionsToFile } from '../file-scope';
import { registerMatchers } from '../matchers';
import { fromChaiMethod, sparingPollers, type ChaiMethod } from './chai-method';

/**
 * Gives Vitest the matchers and the snapshot serializer, and has `endTest` run after each test.
 * The entry hands Vitest in, since code that entries share is CommonJS, which cannot load it.
 */
export function joinVitest(
  { afterAll, afterEach, beforeAll, beforeEach, chai, expect }: typeof Vitest,
  endTest: (task: Vitest.TestContext['task']) => unknown,
): void {
  function register(): void {
    registerMatchers<ChaiMethod>(
      (matchers) => {
        for (const [name, matcher] of Object.entries(matchers))
          sparingPollers(chai, name, () => expect.extend({ [name]: matcher as never }));
      },
      (method) => fromChaiMethod(chai, method),
    );
  }

  register();
  // A later set-up file, an import or a test may register matchers of the same names.
  beforeAll(register);
  beforeEach(register);
  afterEach(({ task }) => {
    task.result?.errors?.forEach(addAdvice);
    return endTest(task);
  });
  watchVitestMocker();
  addImportDetector(isVitestImporting);
  closeFileScope();
  scopeOptionsToFile({ beforeAll, beforeEach, afterAll });
  afterAll(endFile);
  expect.addSnapshotSerializer(serializer);
  expect.addEqualityTesters([differAsNodes]);
}
