/** Set-up for Vitest: matchers and their types, the snapshot serializer, clean-up after each test. */
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';

import { addAdvice } from '../../src/environment/advice';
import { cleanupAfterTest } from '../../src/environment/cleanup';
import { differAsNodes } from '../../src/harness/same-node';
import { endFile } from '../../src/environment/file-end';
import { serializer } from '../../src/harness/serializer';
import type { FurrowMatchers } from '../../src/matchers';
import { addImportDetector } from '../../src/waiting/real-io';
import { closeClockScope, scopeClockToFile } from '../runner-clock';
import { registerMatchers } from '../runner-matchers';
import { fromChaiMethod } from './chai-method';
import { isVitestImporting } from './imports';
import { noteStart, refuseOverlap } from './overlap';

declare module 'vitest' {
  // jest-dom's matchers return `T` here, and a matcher of the same name must agree with them.
  // oxlint-disable-next-line typescript/no-explicit-any -- Vitest's own default, which must match.
  interface Assertion<T = any> extends FurrowMatchers<T, T> {}
}

function register(): void {
  registerMatchers((matchers) => expect.extend(matchers as never), fromChaiMethod);
}

register();
// A later set-up file, an import or a test may register matchers of the same names.
beforeAll(register);
beforeEach(register);
beforeEach(noteStart);
afterEach(({ task }) => {
  task.result?.errors?.forEach(addAdvice);
  refuseOverlap(task);
  return cleanupAfterTest();
});
addImportDetector(isVitestImporting);
closeClockScope();
scopeClockToFile({ beforeAll, afterAll });
afterAll(endFile);
expect.addSnapshotSerializer(serializer);
expect.addEqualityTesters([differAsNodes]);
