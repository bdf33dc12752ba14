/** Set-up for Jest, with jest-dom's matchers. Clean-up is left to the `render` entry, which has opt-outs. */
import { afterAll, afterEach, beforeEach, expect } from '@jest/globals';

import { sharedState } from '#core';

import { joinJest } from '../../../runners/jest/join';
import { endMocksBetweenTests, endTest, setUpSuite } from './shared';

// After `jest.resetModules()`, a test may import jest-dom again, and Jest takes no hooks by then.
sharedState('rtl.setUp', () => {
  setUpSuite(expect);
  joinJest('furrow/compat/rtl/jest', endTest);
  endMocksBetweenTests({ afterAll, afterEach, beforeEach });
  return {};
});

// oxlint-disable-next-line typescript/no-useless-empty-export -- Or esbuild bundles it as CommonJS.
export {};
