import type * as FakeTimers from '@sinonjs/fake-timers';

import { skipped } from '../environment/real-globals';
import {
  delayOf,
  fireIn,
  FOR_EVER,
  isSpent,
  loopTime,
  onStart,
  repeats,
  type NodeTimer,
} from '../hosts/node';

/**
 * The test's timers. Each is left to Node until the clock jumps, which makes Node's idea of when it
 * is due too late. From then it is held on a fake clock, which hands it back at the right moment.
 * Every timer that Node has is due before any that is held, so all fire in their order.
 */
export class TimerQueue {
  /** When each timer that Node has falls due. */
  readonly #running = new Map<NodeTimer, number>();
  readonly #held = new Map<NodeTimer, FakeTimers.TimerId>();
  readonly #clock = createClock();
  #isOpen = true;

  constructor(private readonly onChange: () => void) {}

  follow(timer: NodeTimer): void {
    let hasStarted = false;
    onStart(timer, (time) => {
      // The loop's clock rounds down. One more millisecond keeps a timer from firing early by
      // `performance.now()`. An interval adds it only once, or it would lose a beat now and then.
      const margin = hasStarted && repeats(timer) ? 0 : 1;
      hasStarted = true;
      this.#start(timer, time + skipped.time + margin + Math.trunc(delayOf(timer)));
    });
  }

  get isEmpty(): boolean {
    for (const timer of this.#running.keys()) {
      if (!isSpent(timer)) return false;
      this.#running.delete(timer);
    }
    return this.#held.size === 0;
  }

  /** Hands Node the held timers that are due. Returns how long it is until the next one is. */
  releaseDue(): number {
    if (this.#held.size === 0) return Infinity;
    const time = now();
    while (this.#nextHeld <= time) this.#clock.next();
    return this.#nextHeld - time;
  }

  /** Counts the time until the next timer as gone, and has Node fire that. */
  jump(): void {
    for (const [timer, due] of this.#running) this.#hold(timer, due);

    // A held timer may have been cleared. The clock must not stop at its time.
    while (this.#running.size === 0 && this.#held.size > 0) this.#clock.next();
    for (const due of this.#running.values()) skipped.time += Math.max(due - now(), 0);
    this.releaseDue();
  }

  /** Leaves each timer to Node, with the time that it has left. */
  close(): void {
    this.#isOpen = false;
    this.#running.clear();
    while (this.#held.size > 0) this.#clock.next();
    const time = now();
    for (const [timer, due] of this.#running) fireIn(timer, Math.max(due - time, 0));
    this.#running.clear();
  }

  get #nextHeld(): number {
    return this.#clock.timerHeap?.peek()?.callAt ?? Infinity;
  }

  #start(timer: NodeTimer, due: number): void {
    if (!this.#isOpen) return;
    const id = this.#held.get(timer);
    if (id !== undefined) this.#clock.clearTimeout(id);
    this.#held.delete(timer);
    this.#running.delete(timer);
    this.#running.set(timer, due);

    // It must not overtake one that is held. But Node is still in the midst of starting it.
    if (due >= this.#nextHeld) {
      void Promise.resolve().then(() => {
        if (this.#running.get(timer) === due) this.#hold(timer, due);
      });
    }
    this.onChange();
  }

  #hold(timer: NodeTimer, due: number): void {
    this.#running.delete(timer);
    if (isSpent(timer)) return;
    fireIn(timer, FOR_EVER);

    const release = (): void => {
      this.#held.delete(timer);
      if (isSpent(timer)) return;
      this.#running.set(timer, due);
      fireIn(timer, 0);
    };
    // Set as from its own due time, since that may be past, or further off than a delay can say.
    this.#clock.now = due;
    this.#held.set(timer, this.#clock.setTimeout(release, 0));
  }
}

function now(): number {
  return loopTime() + skipped.time;
}

function createClock(): FakeTimers.Clock {
  const { withGlobal } = require('@sinonjs/fake-timers') as typeof FakeTimers;
  return withGlobal({ Date }).createClock(0);
}
