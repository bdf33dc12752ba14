/** Set-up for Vitest: matchers and their types, the snapshot serializer, clean-up after each test. */
import * as vitest from 'vitest';

import { cleanupAfterTest } from '#core';

import type { FurrowMatchers } from 'furrow/matchers';
import { joinVitest } from './join.mjs';
import { noteStart, refuseOverlap } from './overlap';

declare module 'vitest' {
  // jest-dom's matchers return `T` here, and a matcher of the same name must agree with them.
  // oxlint-disable-next-line typescript/no-explicit-any -- Vitest's own default, which must match.
  interface Assertion<T = any> extends FurrowMatchers<T, T> {}
}

vitest.beforeEach(noteStart);
joinVitest(vitest, (task) => {
  refuseOverlap(task);
  return cleanupAfterTest();
});
