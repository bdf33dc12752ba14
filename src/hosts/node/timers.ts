/**
 * The inside of Node's timers.
 *
 * Every timer ends up as one of Node's `Timeout` objects: those of a `setTimeout` that a library
 * kept from before, of `node:timers/promises`, of `AbortSignal.timeout`, of jsdom's animation frames.
 * To replace the global functions would move some of them and leave the rest behind, out of order.
 * So Furrow moves the objects instead, and it is still Node that fires each one.
 */
import { realClearTimeout, realSetTimeout } from '../../environment/real-globals';
import { firstMissing } from '../private-part';

export interface NodeTimer extends NodeJS.Timeout {
  /** The delay, which Node reads whenever it starts the timer. */
  _idleTimeout: number;
  /** Node writes the time here whenever it starts the timer: at first, to repeat and to refresh it. */
  _idleStart: number | null;
  /** Whether it has fired for the last time, or was cleared. */
  _destroyed: boolean;
  _repeat: number | null;
  _onTimeout: (...args: unknown[]) => void;
}

/** The longest delay that a timer takes. */
export const FOR_EVER = 2 ** 31 - 1;

const FIELD = { configurable: true, enumerable: true };

/** Whether it is Furrow that is setting a timer, of which no listener needs to hear. */
let isOwn = false;

export function unobserved<Result>(action: () => Result): Result {
  isOwn = true;
  try {
    return action();
  } finally {
    isOwn = false;
  }
}

export const delayOf = (timer: NodeTimer): number => timer._idleTimeout;
export const isSpent = (timer: NodeTimer): boolean => timer._destroyed;
export const repeats = (timer: NodeTimer): boolean => Boolean(timer._repeat);

/** Calls `listener` with each timer that is being made, before it starts. Returns the way to stop. */
export function onNewTimer(listener: (timer: NodeTimer) => void): () => void {
  const prototype = Object.getPrototypeOf(spentTimer()) as object;
  Object.defineProperty(prototype, '_idleStart', {
    configurable: true,
    set(this: NodeTimer, value: null): void {
      Object.defineProperty(this, '_idleStart', { ...FIELD, value, writable: true });
      if (!isOwn) listener(this);
    },
  });
  return () => void Reflect.deleteProperty(prototype, '_idleStart');
}

export function missingOfTimers(): string | undefined {
  let delay: number | undefined;
  const stop = onNewTimer((made) => (delay = delayOf(made)));
  const timer = realSetTimeout(() => {}, FOR_EVER) as NodeTimer;
  stop();
  const field = firstMissing(timer, ['_idleTimeout', '_destroyed', '_repeat', '_onTimeout']);
  realClearTimeout(timer);
  if (field) return `${field} of a timer`;
  const isAsKnown = delay === FOR_EVER && typeof timer._idleStart === 'number' && isSpent(timer);
  return isAsKnown ? undefined : 'the way that a timer starts and ends';
}

/** Calls `listener` each time that Node starts the timer, with the time on the event loop's clock. */
export function onStart(timer: NodeTimer, listener: (time: number) => void): void {
  let start: number | null = null;
  Object.defineProperty(timer, '_idleStart', {
    ...FIELD,
    get: () => start,
    set(time: number | null): void {
      start = time;
      if (time !== null && !isOwn) listener(time);
    },
  });
}

/** Has Node fire the timer after `delay` real milliseconds. Those given 0 fire in that order. */
export function fireIn(timer: NodeTimer, delay: number): void {
  const own = timer._idleTimeout;
  timer._idleTimeout = delay;
  unobserved(() => timer.refresh());
  timer._idleTimeout = own;
  // Node has a list for each delay. One that is left empty would give the next timer of that delay
  // too early a place. To clear a timer makes Node drop the list.
  spentTimer(own);
}

/** Calls `listener` if a timer that is being made ever fires, ahead of its own callback. */
export function beforeFiring(timer: NodeTimer, listener: () => void): void {
  // Node has not given it its callback yet.
  void Promise.resolve().then(() => {
    if (timer._destroyed) return;
    const callback = timer._onTimeout;
    timer._onTimeout = (...args): void => {
      listener();
      callback.apply(timer, args);
    };
  });
}

/** The real time, in the whole milliseconds by which Node orders its timers. */
export function loopTime(): number {
  return spentTimer()._idleStart ?? 0;
}

/**
 * Whether a real timer of this delay is waiting, however it was set. To Node, 0 is 1. Node keeps the timers of one
 * delay in a ring, so a new one whose two neighbours are the same, the ring's head, is alone there.
 * Where there is no ring to read, one may be waiting.
 */
export function hasTimerOf(delay: number): boolean {
  const probe = realSetTimeout(() => {}, delay);
  const { _idleNext: next, _idlePrev: previous } = probe as object as Record<string, unknown>;
  realClearTimeout(probe);
  return next === undefined || next !== previous;
}

function spentTimer(delay = FOR_EVER): NodeTimer {
  const timer = unobserved(() => realSetTimeout(() => {}, delay)) as NodeTimer;
  realClearTimeout(timer);
  return timer;
}
