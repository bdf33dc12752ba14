import { reportFailure } from '../environment/failures';
import type { Undo } from '../environment/patch';
import {
  realClearTimeout,
  realSetImmediate,
  realSetTimeout,
  skipped,
} from '../environment/real-globals';
import {
  beforeFiring,
  canSkipTime,
  delayOf,
  isSpent,
  onNewTimer,
  unobserved,
  type NodeTimer,
} from '../hosts/node';
import { originOfTimer } from '../hosts/runner-timers';
import { fakeClock } from '../waiting/fake-clock';
import { EventTimes } from './event-times';
import { OtherThreads } from './other-threads';
import { readActivity } from './real-work';
import { ShiftedClocks } from './shifted-clocks';
import { explainTimeout } from './timeout-note';
import { TimerQueue } from './timer-queue';

/** While something holds the clock back, it looks again after this many real milliseconds. */
const POLL = 4;

/**
 * Runs the timers of one test file. Each fires when it falls due, as ever. But whenever a whole turn
 * of the event loop passes with nothing to do, the time until the next one is counted as gone.
 */
export class Skipper {
  readonly #queue = new TimerQueue(() => this.#lookSoon());
  readonly #clocks = new ShiftedClocks();
  readonly #events = new EventTimes();
  readonly #threads = new OtherThreads();
  #undos: Undo[] = [];
  #alarm: NodeJS.Timeout | undefined;
  /** The runner's time limit for the test or hook that began last. */
  #limit: NodeTimer | undefined;
  #isLooking = false;
  /** The event loop's count of events at the last look, if that found nothing to do. */
  #quietAt: number | undefined;
  /** What held the clock back at the last look. */
  #obstacle: string | undefined;

  constructor(private readonly mayJump: () => boolean) {}

  start(): void {
    if (!canSkipTime()) return;
    const stop = onNewTimer((timer) => this.#onNewTimer(timer));
    this.#undos = [stop, ...this.#clocks.shift(), this.#events.shift(), ...this.#threads.watch()];
  }

  stop(): void {
    for (const undo of this.#undos.splice(0)) undo();
    this.#queue.close();
    realClearTimeout(this.#alarm);
  }

  #onNewTimer(timer: NodeTimer): void {
    // This also comes before each test, for which the runner sets a timer.
    this.#clocks.mend();
    // The runner yields with a timeout of 0. That is a wait like any other, and no limit.
    const origin = delayOf(timer) > 1 ? originOfTimer(delayOf(timer)) : 'test';
    if (origin === 'test') this.#queue.follow(timer);
    else if (origin === 'time limit') this.#explainIfReached(timer);
  }

  #explainIfReached(limit: NodeTimer): void {
    const before = skipped.time;
    this.#limit = limit;
    beforeFiring(limit, () => {
      const note = explainTimeout(skipped.time - before, this.#obstacle);
      if (note && this.mayJump()) reportFailure(note);
    });
  }

  #lookSoon(): void {
    this.#quietAt = undefined;
    this.#lookAgain();
  }

  #lookAgain(): void {
    if (this.#isLooking) return;
    this.#isLooking = true;
    realSetImmediate(this.#look);
  }

  readonly #look = (): void => {
    this.#isLooking = false;
    this.#obstacle = undefined;
    const untilDue = this.#queue.releaseDue();
    if (this.#queue.isEmpty) return;
    if (!this.mayJump() || fakeClock()) return this.#lookIn(untilDue);

    const { pending, hasImmediate, hasTimer, events } = readActivity();
    this.#obstacle = pending ?? this.#threads.pending;
    // A script that is about to end waits for nothing, whatever timers it has told Node to ignore.
    const isWaiting = hasTimer || (this.#limit !== undefined && !isSpent(this.#limit));
    if (this.#obstacle || !isWaiting) return this.#lookIn(untilDue);

    const isIdle = !hasImmediate && events === this.#quietAt;
    this.#quietAt = hasImmediate ? undefined : events;
    if (!isIdle) return this.#lookAgain();

    this.#queue.jump();
    this.#events.noteJump();
    this.#lookSoon();
  };

  #lookIn(delay: number): void {
    realClearTimeout(this.#alarm);
    const ring = (): void => this.#lookSoon();
    // The test's timers keep the process alive, or do not, as their owners chose.
    this.#alarm = unobserved(() => realSetTimeout(ring, Math.min(delay, POLL)).unref());
  }
}
