import { reportFailure, takeFailures, throwAll } from './failures';
import { beginNextTest, takeCleanupTask } from './lifetime';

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
