/** Set-up for Vitest: matchers and their types, the snapshot serializer, clean-up after each test. */
import * as vitest from 'vitest';

// Vitest finds this file by Node's rules even for a browser, so the builds part at this import.
import { setUpVitest } from '#vitest-set-up';
import type { FurrowMatchers } from 'furrow/matchers';

declare module 'vitest' {
  // Vitest 4 has `Assertion<T>` and Vitest 5 `Assertion<R, T>`. With no parameters, this joins either.
  // oxlint-disable-next-line typescript/no-explicit-any -- It must agree with jest-dom's in both.
  interface Assertion extends FurrowMatchers<any, unknown> {}
}

setUpVitest(vitest);
