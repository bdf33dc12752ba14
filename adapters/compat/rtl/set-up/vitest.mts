/** Set-up for Vitest, with jest-dom's matchers. Clean-up is left to the `render` entry, which has opt-outs. */
import * as vitest from 'vitest';

import { PAGE_REQUEST, type PageRequest } from '../../../runners/page-request';
import { leaveOptions } from '../../../runners/runner-options';
import { openFilePage } from '../../../runners/vitest/file-page';
import { joinVitest } from '../../../runners/vitest/join.mjs';
import { quickenImports } from '../../../runners/vitest/quick-imports';
import { removeProbedMembers } from './probed-members';
import { endMocksBetweenTests, endTest, setUpSuite } from './shared';

quickenImports(vitest);

const request = Reflect.get(globalThis, PAGE_REQUEST) as PageRequest | undefined;
if (request) {
  openFilePage(vitest, request.options);
  removeProbedMembers();
}

leaveOptions(globalThis, vitest.inject('furrow' as never));
setUpSuite(vitest.expect);
joinVitest(vitest, endTest);
endMocksBetweenTests(vitest);
