/** What importing RNTL does about Jest's fake timers. */
import type { jest as jestObject } from '@jest/globals';

import { addClockDetector, fakeClock } from '#core';

import { legacyClockOf } from '../../runners/jest/legacy-clock';

type Jest = typeof jestObject;

/** The `jest` in a module's scope does not reach the code that the build's own loader runs. */
function findJest(): Jest | undefined {
  try {
    return (require('@jest/globals') as { jest: Jest }).jest;
  } catch {
    return undefined;
  }
}

/**
 * Where `setupFiles` fakes the timers, Jest times each test on that fake clock, and running all its
 * timers fails the test. A new clock, at the same time, leaves those timeouts on the old one.
 */
function renewClock(jest: Jest): void {
  const now = fakeClock()?.now();
  if (now === undefined || !isJestClock(jest)) return;
  jest.useRealTimers();
  jest.useFakeTimers({ legacyFakeTimers: false, now });
}

/** Whether the fake timers are Jest's modern ones, and not Sinon's, say. */
function isJestClock(jest: Jest): boolean {
  try {
    return !jest.isMockFunction(setTimeout) && jest.getRealSystemTime() > 0;
  } catch {
    return false;
  }
}

export function joinJestTimers(): void {
  const jest = findJest();
  if (!jest) return;
  renewClock(jest);
  addClockDetector(legacyClockOf(jest));
}
