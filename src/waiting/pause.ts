/** Waits on the real event loop. A wait that its test leaves behind never ends, and holds no timer. */
import { onCleanup, untilCleanup } from '../environment/cleanup';
import { realClearTimeout, realSetImmediate, realSetTimeout } from '../environment/real-globals';

/** Calls `wake` when something happens, and returns the way to stop listening. */
type Subscribe = (wake: () => void) => () => void;

/** The longest delay that a timer takes. */
const FOR_EVER = 2 ** 31 - 1;

/** Resolves after `duration` milliseconds, or as soon as `subscribe` wakes it. */
export function pause(duration: number, subscribe?: Subscribe): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      realClearTimeout(timer);
      unsubscribe?.();
      withdraw();
    };
    const wake = (): void => {
      stop();
      resolve();
    };
    const timer = realSetTimeout(wake, Math.min(duration, FOR_EVER));
    const withdraw = onCleanup(stop, 'abandon');
    const unsubscribe = subscribe?.(wake);
  });
}

/** Resolves once the promise callbacks that are ready, and those that they lead to, have run. */
export function turn(): Promise<void> {
  const isSameTest = untilCleanup();
  return new Promise((resolve) => {
    realSetImmediate(() => {
      if (isSameTest()) resolve();
    });
  });
}
