/** Set-up for Vitest, with jest-dom's matchers. Clean-up is left to the `render` entry, which has opt-outs. */
import * as vitest from 'vitest';

import { joinVitest } from '../../../runners/vitest/join.mjs';
import { endTest, setUpSuite } from './shared';

setUpSuite(vitest.expect);
joinVitest(vitest, endTest);
