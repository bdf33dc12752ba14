/** Set-up for Jest, in place of jest-dom's. Clean-up is left to the face, which has opt-outs for it. */
import { joinJest } from '../../../runners/jest/join';
import { endTest, useJestDom } from './shared';

useJestDom();
joinJest('furrow/compat/rtl/jest', endTest);

// oxlint-disable-next-line typescript/no-useless-empty-export -- Or esbuild bundles it as CommonJS.
export {};
