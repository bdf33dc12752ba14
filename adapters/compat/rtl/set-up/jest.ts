/** Set-up for Jest, with jest-dom's matchers. Clean-up is left to the `render` entry, which has opt-outs. */
import { expect } from '@jest/globals';

import { joinJest } from '../../../runners/jest/join';
import { endTest, setUpSuite } from './shared';

setUpSuite(expect);
joinJest('furrow/compat/rtl/jest', endTest);

// oxlint-disable-next-line typescript/no-useless-empty-export -- Or esbuild bundles it as CommonJS.
export {};
