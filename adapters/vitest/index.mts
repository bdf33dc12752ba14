/** Set-up for Vitest: matchers and their types, the snapshot serializer, clean-up after each test. */
import { afterEach, beforeAll, beforeEach, expect } from 'vitest';

import { cleanup } from '../../src/environment/cleanup';
import { serializer } from '../../src/harness/serializer';
import type { FurrowMatchers } from '../../src/matchers';
import { registerMatchers } from '../runner-matchers';
import { fromChaiMethod } from './chai-method';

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
afterEach(cleanup);
expect.addSnapshotSerializer(serializer);
