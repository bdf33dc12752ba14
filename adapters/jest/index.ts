/** Set-up for Jest: matchers and their types, the snapshot serializer, clean-up after each test. */
import { afterAll, afterEach, beforeAll, beforeEach, expect, jest } from '@jest/globals';

import { addAdvice } from '../../src/environment/advice';
import { cleanupAfterTest } from '../../src/environment/cleanup';
import { differAsNodes } from '../../src/harness/same-node';
import { serializer } from '../../src/harness/serializer';
import type { FurrowMatchers } from '../../src/matchers';
import type { Matcher } from '../../src/matchers/define-matcher';
import { addClockDetector } from '../../src/waiting/fake-clock';
import { scopeClockToFile } from '../runner-clock';
import { registerMatchers } from '../runner-matchers';
import { failuresOfTest } from './failures';
import { legacyClockOf } from './legacy-clock';

declare global {
  namespace jest {
    interface Matchers<R, T = {}> extends FurrowMatchers<R, T> {}
  }
}

declare module '@jest/expect' {
  interface Matchers<R extends void | Promise<void>, T = unknown> extends FurrowMatchers<R, T> {}
}

if (typeof afterEach !== 'function') {
  throw new Error(
    '`furrow/jest` was loaded before Jest had set up `expect` and its hooks. ' +
      'List it under `setupFilesAfterEnv`, not `setupFiles`.',
  );
}

function register(): void {
  registerMatchers<Matcher>(
    (matchers) => expect.extend(matchers as never),
    (matcher) => matcher,
  );
}

register();
// A later set-up file, an import or a test may register matchers of the same names.
beforeAll(register);
beforeEach(register);
afterEach(() => {
  failuresOfTest().forEach(addAdvice);
  return cleanupAfterTest();
});
scopeClockToFile({ beforeAll, afterAll });
expect.addSnapshotSerializer(serializer);
// Jest has these from 29.4 on.
expect.addEqualityTesters?.([differAsNodes]);
addClockDetector(legacyClockOf(jest));

// oxlint-disable-next-line typescript/no-useless-empty-export -- Or esbuild bundles it as CommonJS.
export {};
