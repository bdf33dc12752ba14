import type * as Vitest from 'vitest';

import { addAdvice, sharedState } from '#core';

import { lendNodeObjects } from '../borrowed';
import { watchTimers } from '../leftover-timers';
import { openPage } from '../page';
import type { PageRequest } from '../page-request';
import { sharesWorker } from './shares-worker';

/** Gives a file the stand-in page. Without isolation, this runs again in the same global object. */
export function openFilePage(
  { afterAll, afterEach }: Pick<typeof Vitest, 'afterAll' | 'afterEach'>,
  options: PageRequest['options'],
): void {
  const page = openPage(options);
  if (!page) return;

  const endLoan = sharesWorker() ? lendNodeObjects(globalThis) : undefined;
  const timers = sharedState('vitest.timers', () => watchTimers(globalThis));
  afterEach(({ task }) => task.result?.errors?.forEach(addAdvice));
  afterAll(() => {
    timers.clear();
    endLoan?.();
    page.reset();
  });
}
