import { jest } from '@jest/globals';

import type { FakeClock } from '../../src/waiting/fake-clock';

const clock: FakeClock = {
  now: () => jest.now(),
  advance: (duration) => jest.advanceTimersByTime(duration),
  runJobs() {
    jest.runAllTicks();
    return false;
  },
};

/** Legacy fake timers are plain mocks. A test that spies on real timers seldom spies on all four. */
export function legacyClock(): FakeClock | undefined {
  const timers = [setTimeout, clearTimeout, setInterval, clearInterval];
  return timers.every((timer) => jest.isMockFunction(timer)) ? clock : undefined;
}
