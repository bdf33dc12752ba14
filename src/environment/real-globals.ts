import { performance } from 'node:perf_hooks';
import { runInThisContext } from 'node:vm';

import { sharedState } from './shared-state';
import { unfaked } from './unfaked';

export { isProxy, isRegExp } from 'node:util/types';

/** Node's own global object. A Jest sandbox has another, where timers are faked and `fetch` hidden. */
export const nodeGlobal = runInThisContext('globalThis') as typeof globalThis;

export const realSetTimeout = unfaked(nodeGlobal, 'setTimeout');
export const realClearTimeout = unfaked(nodeGlobal, 'clearTimeout');
export const realSetImmediate = unfaked(nodeGlobal, 'setImmediate');
export const realNextTick = unfaked(nodeGlobal.process, 'nextTick');

/** The milliseconds that `skipIdleTime` has jumped over. Real timers count them as gone. */
export const skipped = sharedState('skipped', () => ({ time: 0 }));

const { now } = Object.getPrototypeOf(performance) as typeof performance;

/** Milliseconds on the monotonic clock that real timers follow, whatever a test has faked. */
export function realNow(): number {
  return now.call(performance) + skipped.time;
}

/** The `fetch` that reaches the network, unless a test replaced it before Furrow loaded. */
export const nodeFetch: unknown = nodeGlobal.fetch;

/** What the path of each of Furrow's own frames in a stack begins with. */
export const ownFolder = __dirname;
