/** Set-up for Jest: matchers and their types, the snapshot serializer, clean-up after each test. */
import { afterEach, expect } from '@jest/globals';

import { cleanup } from '../../src/environment/cleanup';
import { serializer } from '../../src/harness/serializer';
import type { FurrowMatchers } from '../../src/matchers';
import { addClockDetector } from '../../src/waiting/fake-clock';
import { matchersToRegister } from '../runner-matchers';
import { legacyClock } from './legacy-clock';

declare global {
  namespace jest {
    interface Matchers<R, T = {}> extends FurrowMatchers<R, T> {}
  }
}

expect.extend(matchersToRegister() as never);
expect.addSnapshotSerializer(serializer);
addClockDetector(legacyClock);
afterEach(cleanup);
