import { afterAll, afterEach, beforeAll, beforeEach, expect, type TestContext } from 'vitest';

import { addAdvice } from '../../src/environment/advice';
import { endFile } from '../../src/environment/file-end';
import { differAsNodes } from '../../src/harness/same-node';
import { serializer } from '../../src/harness/serializer';
import { addImportDetector } from '../../src/waiting/real-io';
import { closeClockScope, scopeClockToFile } from '../runner-clock';
import { registerMatchers } from '../runner-matchers';
import { fromChaiMethod } from './chai-method';
import { isVitestImporting } from './imports';

function register(): void {
  registerMatchers((matchers) => expect.extend(matchers as never), fromChaiMethod);
}

/** Gives Vitest the matchers and the snapshot serializer, and has `endTest` run after each test. */
export function joinVitest(endTest: (task: TestContext['task']) => unknown): void {
  register();
  // A later set-up file, an import or a test may register matchers of the same names.
  beforeAll(register);
  beforeEach(register);
  afterEach(({ task }) => {
    task.result?.errors?.forEach(addAdvice);
    return endTest(task);
  });
  addImportDetector(isVitestImporting);
  closeClockScope();
  scopeClockToFile({ beforeAll, afterAll });
  afterAll(endFile);
  expect.addSnapshotSerializer(serializer);
  expect.addEqualityTesters([differAsNodes]);
}
