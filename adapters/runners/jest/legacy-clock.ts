import type { jest as jestObject } from '@jest/globals';

import type { FakeClock } from '#core';

/** Detects Jest's legacy fake timers. `jest` is passed in, so that this also loads outside Jest. */
export function legacyClockOf(jest: typeof jestObject): () => FakeClock | undefined {
  const clock: FakeClock = {
    now: () => jest.now(),
    advance: (duration) => jest.advanceTimersByTime(duration),
    isDueWithin: () => jest.getTimerCount() > 0,
    runJobs() {
      jest.runAllTicks();
      return false;
    },
  };

  return () => {
    // They are plain mocks. A test that spies on real timers seldom spies on all four.
    const timers = [setTimeout, clearTimeout, setInterval, clearInterval];
    return timers.every((timer) => jest.isMockFunction(timer)) ? clock : undefined;
  };
}
