/** An answer that came after its test would let the next `fetch` in its chain go out for real. */
import { perTest, untilCleanup } from '../environment/cleanup';

/** Gives a promise that settles as the given one does, or never. */
export type Gate = <Value>(promise: Promise<Value>) => Promise<Value>;

export const never = (): Promise<never> => new Promise(() => {});

/** A call by a tree that unmounts is answered in any case: `late-calls.ts` sees to the rest of its chain. */
export const unmounting = perTest('unmounting', () => ({ isUnderWay: false }));

/** The gate for a call that is made now: its answer, and each read of that, come only in this test. */
export function gateOfCall(): Gate {
  const isSameTest = untilCleanup();
  const gate: Gate = (promise) => promise.finally(() => isSameTest() || never());
  // A rejection would be blamed on whichever test is running.
  return unmounting().isUnderWay ? (promise) => promise.catch(() => gate(promise)) : gate;
}
