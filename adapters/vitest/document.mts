/** A set-up file for Vitest: the stand-in page, there before any import. */
import { afterAll } from 'vitest';

import { sharedState } from '../../src/environment/shared-state';
import { mockDocument } from '../dom';
import { watchTimers } from '../leftover-timers';

// Without isolation, this runs again for each file, in the same global object.
const timers = sharedState('vitest.timers', () => watchTimers(globalThis));

mockDocument();
afterAll(() => timers.clear());
