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

const ending = perTest('ending', () => ({ needsTurn: false }));

/** For a mock that a chain of promise callbacks may be about to call when the test returns. */
export function awaitTurnBeforeCleanup(): void {
  ending().needsTurn = true;
}

/** `cleanup`, for a runner's hook, which can wait for such callbacks to run first. */
export function cleanupAfterTest(): Promise<void> | void {
  if (!ending().needsTurn) return cleanup();
  return new Promise((resolve) => realSetImmediate(resolve)).then(cleanup);
}
