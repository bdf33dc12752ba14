/** What a browser has in place of Node's timers. No sandbox stands between it and a test. */
import { unfaked } from './unfaked';

export const nodeGlobal = globalThis;

export const realSetTimeout = unfaked(globalThis, 'setTimeout');
export const realClearTimeout = unfaked(globalThis, 'clearTimeout');

const waiting: (() => void)[] = [];
const { port1, port2 } = new MessageChannel();
port1.addEventListener('message', () => waiting.shift()?.());
port1.start();

/** A message takes one turn of the event loop. A chain of timeouts would be slowed to 4 ms each. */
export function realSetImmediate(callback: () => void): { unref(): void } {
  waiting.push(callback);
  port2.postMessage(null);
  return { unref() {} };
}

interface TaskScheduler {
  postTask(callback: () => void, options: { priority: string }): unknown;
}

const { scheduler } = globalThis as { scheduler?: TaskScheduler };

/** After the promise callbacks that are ready and, where tasks have priorities, before any timer. */
export function realNextTick(callback: () => void): void {
  if (scheduler?.postTask) scheduler.postTask(callback, { priority: 'user-blocking' });
  else realSetImmediate(callback);
}

export const realNow = Performance.prototype.now.bind(performance);

export const nodeFetch: unknown = globalThis.fetch;

export const ownFolder = import.meta.url.replace(/[^/]*$/, '');

export function isRegExp(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object RegExp]';
}

/** Only a proxy that throws can be told from its target. */
export function isProxy(value: object): boolean {
  try {
    // Only of a plain object: a buffer may have millions.
    if (Object.getPrototypeOf(value) === Object.prototype) Object.getOwnPropertyDescriptors(value);
    return false;
  } catch {
    return true;
  }
}
