/** Has Testing Library's waits advance fake timers under any runner. It only looks for a global `jest`. */
import * as dom from '@testing-library/dom';

import { fakeClock } from '#core';

import { ensurePage } from '../page';

export function advanceTimers(duration: number): void {
  fakeClock()?.advance(duration);
}

/** A wait does not hang on a clock that runs by itself, and a request may need the real time. */
function jestForWaits(): object | undefined {
  const clock = fakeClock();
  return clock && !clock.runsByItself ? { advanceTimersByTime: advanceTimers } : undefined;
}

let openWaits = 0;

/** Other libraries probe for `jest` too, so it is there only during a wait, and under a fake clock. */
async function withJestGlobal(wait: () => Promise<unknown>): Promise<unknown> {
  if (openWaits === 0 && 'jest' in globalThis) return wait();
  openWaits += 1;
  Object.defineProperty(globalThis, 'jest', { configurable: true, get: jestForWaits });
  try {
    return await wait();
  } finally {
    openWaits -= 1;
    if (openWaits === 0) Reflect.deleteProperty(globalThis, 'jest');
  }
}

/** Each library sets its own `asyncWrapper` as it is loaded, so call this after that. */
export function advanceTimersInWaits(): void {
  const { asyncWrapper } = dom.getConfig();
  dom.configure({
    asyncWrapper(wait) {
      ensurePage();
      return withJestGlobal(() => asyncWrapper(wait));
    },
  });
}
