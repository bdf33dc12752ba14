/** An answer that came after its test would let the next `fetch` in its chain go out for real. */
import { onCleanup, untilCleanup } from '../environment/cleanup';
import { realSetImmediate } from '../environment/real-globals';
import { watchBody } from '../waiting/watch-fetch';

const never = (): Promise<never> => new Promise(() => {});

/**
 * The answer to a mocked call, such that it and the reads of its body settle only within this test.
 * A call that is made during clean-up, as a tree unmounts, is answered with `fetch` cut off.
 */
export function withinTest(answer: Promise<Response>, isCleaningUp: boolean): Promise<Response> {
  const isSameTest = untilCleanup();
  const late = isCleaningUp ? cutOffFetch : never;
  const gate = <Value>(promise: Promise<Value>): Promise<Value> =>
    promise.finally(() => isSameTest() || late());

  return gate(
    answer.then((response) => {
      watchBody(response, (read) => gate(Promise.resolve(read)));
      return response;
    }),
  );
}

/** Resolves in a turn of the event loop of its own, in which `fetch` sends nothing. */
function cutOffFetch(): Promise<void> {
  let original: typeof fetch;
  let isCut = true;
  const cut: typeof fetch = (...args) => (isCut ? never() : original(...args));
  const mend = (): void => {
    isCut = false;
    if (globalThis.fetch === cut) globalThis.fetch = original;
  };

  return new Promise((resolve) => {
    realSetImmediate(() => {
      original = globalThis.fetch;
      if (typeof original === 'function') globalThis.fetch = cut;
      // A test that awaits the answer may end within this turn.
      onCleanup(mend);
      resolve();
    });
    realSetImmediate(mend);
  });
}
