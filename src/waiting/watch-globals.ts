/** While any `…AndWait` call is open, tells each of them of the timeouts and fetches that begin. */
import { onCleanup, perTest } from '../environment/cleanup';
import { nodeFetch } from '../environment/real-globals';
import { isThenable } from '../environment/thenable';
import { watchSleeps } from '../hosts/node';
import { intercept, type Interceptor } from './intercept';
import type { Operation, PendingWork } from './pending-work';
import { describeRequest, watchBody } from './watch-fetch';

const watch = perTest('watch', () => ({
  watchers: new Set<PendingWork>(),
  restores: [] as (() => void)[],
}));

/** Has every open `…AndWait` call wait for an operation. Returns the function that ends it. */
export function announceOperation(operation: Operation): () => void {
  const ends = [...watch().watchers].map((work) => work.addOperation({ ...operation }));
  return () => ends.forEach((end) => end());
}

/** The responses whose bodies are watched. A mock may answer every call with one object. */
const watched = new WeakSet<object>();

/** The result is a new promise, so that a rejection which nobody handles is still reported. */
function track(operation: Operation, result: unknown, use?: (value: unknown) => void): unknown {
  if (!isThenable(result) || watch().watchers.size === 0) return result;

  const end = announceOperation(operation);
  return Promise.resolve(result)
    .then((value) => {
      use?.(value);
      return value;
    })
    .finally(end);
}

const INTERCEPTORS: Record<string, Interceptor> = {
  setTimeout(handle, [, delay]) {
    // Node drops a fraction, and counts a missing or shorter delay as 1 ms. So must a fake clock,
    // or a chain never ends.
    const whole = Math.max(Math.trunc(Number(delay)) || 0, 1);
    for (const work of watch().watchers) work.addTimeout(handle, whole);
    return handle;
  },
  setImmediate(handle) {
    // A real one has run by the next turn. A fake one waits for its clock to move.
    for (const work of watch().watchers) if (work.clock) work.addTimeout(handle, 1);
    return handle;
  },
  clearTimeout(result, [handle]) {
    for (const work of watch().watchers) work.removeTimeout(handle);
    return result;
  },
  fetch(promise, [input, init], original) {
    const label = describeRequest(input, init);
    const takesRealTime = original === nodeFetch;
    const read = (body: unknown): unknown =>
      track({ label: `the body of ${label}`, takesRealTime }, body);
    return track({ label, takesRealTime }, promise, (response) => {
      if (watched.has(Object(response))) return;
      watched.add(Object(response));
      watchBody(response, read);
    });
  },
};

function onSleep(delay: number, timer: unknown): () => void {
  const ends = [...watch().watchers].map((work) => work.addSleep(timer, delay));
  return () => ends.forEach((end) => end());
}

function wrapGlobal(name: string, interceptor: Interceptor): () => void {
  const original: unknown = Reflect.get(globalThis, name);
  const wrapper = intercept(original, interceptor);
  if (wrapper === original) return () => {};
  Reflect.set(globalThis, name, wrapper);

  const unwrap = (): boolean =>
    Reflect.get(globalThis, name) === wrapper && Reflect.set(globalThis, name, original);
  return () => {
    // Fake timers that were installed meanwhile keep what they found, to put it back.
    const { clock } = Object(Reflect.get(globalThis, name)) as { clock?: Record<string, unknown> };
    if (clock && clock[`_${name}`] === wrapper) clock[`_${name}`] = original;
    // What was put there meanwhile stays. If that calls the wrapper, the wrapper only passes it on.
    // A mock puts the wrapper back when it is restored, so clean-up looks again.
    if (!unwrap()) onCleanup(unwrap);
  };
}

/** Returns the way to stop. The last watcher to stop puts the globals back. */
export function watchGlobals(work: PendingWork): () => void {
  const state = watch();
  if (state.watchers.size === 0) {
    state.restores = Object.entries(INTERCEPTORS).map(([name, each]) => wrapGlobal(name, each));
    state.restores.push(watchSleeps(onSleep));
  }
  state.watchers.add(work);

  return () => {
    if (!state.watchers.delete(work) || state.watchers.size > 0) return;
    for (const restore of state.restores.splice(0)) restore();
  };
}
