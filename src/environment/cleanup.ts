import { reportFailure, takeFailures, throwAll } from './failures';
import { beginNextTest, perTest, takeCleanupTask } from './lifetime';
import { realSetImmediate } from './real-globals';

// What a module needs to take part in clean-up.
export { onCleanup, perTest, untilCleanup } from './lifetime';

/**
 * Abandons every wait, unmounts every root and restores `fetch`. It finishes all of that even if a
 * step throws, and then throws. `furrow/jest` and `furrow/vitest` call it after each test.
 */
export function cleanup(): void {
  for (let task = takeCleanupTask(); task; task = takeCleanupTask()) {
    try {
      task();
    } catch (error) {
      reportFailure(error);
    }
  }

  const errors = takeFailures();
  beginNextTest();
  throwAll(errors);
}

const ending = perTest('ending', () => ({
  needsTurn: false,
  last: undefined as (() => Promise<void>) | undefined,
}));

/** For a mock that a chain of promise callbacks may be about to call when the test returns. */
export function awaitTurnBeforeCleanup(): void {
  ending().needsTurn = true;
}

/** For such a mock too: `task` begins as soon as that hook has cleaned up, and the runner awaits it. */
export function afterCleanup(task: () => Promise<void>): void {
  ending().last = task;
}

/** `cleanup`, for a runner's hook, which can wait for such callbacks to run first. */
export function cleanupAfterTest(): Promise<void> | void {
  const end = ending();
  if (!end.needsTurn) return cleanup();
  return new Promise((resolve) => realSetImmediate(resolve)).then(async () => {
    try {
      cleanup();
    } finally {
      await end.last?.();
    }
  });
}
