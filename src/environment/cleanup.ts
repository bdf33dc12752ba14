import { reportFailure, throwFailures } from './failures';
import { sharedState } from './shared-state';

/** Trees go first: the clean-up of their effects may still use a mock. */
const PHASES = ['unmount', 'restore'] as const;

const state = sharedState('cleanup', () => ({
  unmount: new Set<() => void>(),
  restore: new Set<() => void>(),
  count: 0,
}));

/** Runs `task` at the next `cleanup()`, once however often it is added. Returns a way to withdraw it. */
export function onCleanup(task: () => void, phase: 'unmount' | 'restore' = 'restore'): () => void {
  state[phase].add(task);
  return () => state[phase].delete(task);
}

/** Returns a check that holds until the next `cleanup()`: work that outlives its test must stop. */
export function untilCleanup(): () => boolean {
  const { count } = state;
  return () => state.count === count;
}

/**
 * Unmounts every root, abandons every wait and restores `fetch`. It finishes all of that even if a
 * step throws, and then throws. `furrow/jest` and `furrow/vitest` call it after each test.
 */
export function cleanup(): void {
  for (const phase of PHASES) {
    for (const task of state[phase]) {
      state[phase].delete(task);
      try {
        task();
      } catch (error) {
        reportFailure(error);
      }
    }
  }

  state.count += 1;
  throwFailures();
}
