import type * as Vitest from 'vitest';

import { cleanupAfterTest } from '#core';

import { joinVitest } from './join.mjs';
import { noteStart, refuseOverlap } from './overlap';

/** What `furrow/vitest` does, under Node and in a browser. */
export function setUpVitest(vitest: typeof Vitest): void {
  vitest.beforeEach(noteStart);
  joinVitest(vitest, (task) => {
    refuseOverlap(task);
    return cleanupAfterTest();
  });
}
