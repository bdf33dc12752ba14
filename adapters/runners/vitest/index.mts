/** Set-up for Vitest: matchers and their types, the snapshot serializer, clean-up after each test. */
import * as vitest from 'vitest';

import { cleanupAfterTest } from '#core';

import type { FurrowMatchers } from 'furrow/matchers';
import { joinVitest } from './join.mjs';
import { noteStart, refuseOverlap } from './overlap';

declare module 'vitest' {
  // Vitest 4 has `Assertion<T>` and Vitest 5 `Assertion<R, T>`. With no parameters, this joins either.
  // oxlint-disable-next-line typescript/no-explicit-any -- It must agree with jest-dom's in both.
  interface Assertion extends FurrowMatchers<any, unknown> {}
}

vitest.beforeEach(noteStart);
joinVitest(vitest, (task) => {
  refuseOverlap(task);
  return cleanupAfterTest();
});
