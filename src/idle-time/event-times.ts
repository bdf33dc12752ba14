import { nodeGlobal, realNow, skipped } from '../environment/real-globals';
import { patchGetter, type Undo } from '../environment/patch';

/**
 * Node stamps an event by a clock that cannot be replaced. So a read of `timeStamp` adds the time that
 * had been skipped when the event was made.
 */
export class EventTimes {
  /** When each jump was, on that clock, and how much had been skipped after it. */
  readonly #jumps: { at: number; total: number }[] = [];
  #before = 0;

  shift(): Undo {
    this.#before = skipped.time;
    return patchGetter<number>(
      nodeGlobal.Event.prototype,
      'timeStamp',
      (time) => time + (this.#jumps.findLast(({ at }) => at <= time)?.total ?? 0),
    );
  }

  noteJump(): void {
    this.#jumps.push({ at: realNow() - skipped.time, total: skipped.time - this.#before });
  }
}
