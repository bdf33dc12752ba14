/**
 * `node:timers/promises` sets its timers without the global `setTimeout`, and code keeps its own
 * reference to it. So its timers are seen as Node makes them.
 */
import { realClearTimeout, realSetTimeout } from '../../environment/real-globals';
import { firstMissing, warnOfPart } from '../private-part';
import { NODE } from './host';
import type { NodeTimer } from './timers';

/** The field that Node's constructor sets after the callback, with the callback's arguments. */
const FIELD = '_timerArgs';

/** Hears of a sleep, and returns the function to call when it has ended or was aborted. */
export type SleepListener = (delay: number, timer: NodeJS.Timeout) => () => void;

/** A sleep's callback is the nameless, native `resolve` of its promise, and gets one value. */
function isSleep({ _onTimeout: callback }: NodeTimer, args: unknown): boolean {
  const isResolve = callback.name === '' && String(callback).includes('[native code]');
  return isResolve && Array.isArray(args) && args.length === 1;
}

function follow(timer: NodeTimer, onSleep: SleepListener): void {
  const end = onSleep(timer._idleTimeout, timer);
  let isDestroyed = false;
  Object.defineProperty(timer, '_destroyed', {
    configurable: true,
    enumerable: true,
    get: () => isDestroyed,
    set(value: boolean) {
      isDestroyed = value;
      if (value) end();
    },
  });
}

/** Returns the way to stop. */
export function watchSleeps(onSleep: SleepListener): () => void {
  const sample = realSetTimeout(() => {}, 1);
  const missing = firstMissing(sample, [FIELD, '_onTimeout', '_idleTimeout', '_destroyed']);
  realClearTimeout(sample);
  if (missing) {
    warnOfPart(
      NODE,
      `${missing} of a timer`,
      '`…AndWait` does not wait for `node:timers/promises`.',
    );
    return () => {};
  }

  const prototype = Object.getPrototypeOf(sample) as object;
  Object.defineProperty(prototype, FIELD, {
    configurable: true,
    set(this: NodeTimer, value: unknown) {
      const field = { value, configurable: true, enumerable: true, writable: true };
      Object.defineProperty(this, FIELD, field);
      if (isSleep(this, value)) follow(this, onSleep);
    },
  });
  return () => void Reflect.deleteProperty(prototype, FIELD);
}
