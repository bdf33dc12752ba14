/** Set-up for Vitest, in place of jest-dom's. Clean-up is left to the face, which has opt-outs for it. */
import * as vitest from 'vitest';

import { joinVitest } from '../../../runners/vitest/join.mjs';
import { endTest, useJestDom } from './shared';

useJestDom();
joinVitest(vitest, endTest);
