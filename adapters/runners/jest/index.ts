/** Set-up for Jest: matchers and their types, the snapshot serializer, clean-up after each test. */
import { cleanupAfterTest } from '#core';

import type { FurrowMatchers } from 'furrow/matchers';
import { joinJest } from './join';

declare global {
  namespace jest {
    interface Matchers<R, T = {}> extends FurrowMatchers<R, T> {}
  }
}

declare module '@jest/expect' {
  interface Matchers<R extends void | Promise<void>, T = unknown> extends FurrowMatchers<R, T> {}
}

joinJest('furrow/jest', cleanupAfterTest);

// oxlint-disable-next-line typescript/no-useless-empty-export -- Or esbuild bundles it as CommonJS.
export {};
