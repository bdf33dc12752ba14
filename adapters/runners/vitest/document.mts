/** A set-up file for Vitest: the stand-in page, there before any import. */
import { afterAll, afterEach } from 'vitest';

import { addAdvice, sharedState } from '#core';

import { openPage } from '../page';
import { watchTimers } from '../leftover-timers';

// Without isolation, this runs again for each file, in the same global object.
const page = openPage({});
if (page) {
  const timers = sharedState('vitest.timers', () => watchTimers(globalThis));
  afterEach(({ task }) => task.result?.errors?.forEach(addAdvice));
  afterAll(() => {
    timers.clear();
    page.reset();
  });
}
