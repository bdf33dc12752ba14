import { realNow } from '../environment/real-globals';

/** React only warns about an effect that sets state for ever. After this many steps, it is a loop. */
const STEP_LIMIT = 10_000;

/** A loop whose tree grows would take minutes to get there. From this step on, the time counts too. */
const SLOW = { steps: 500, milliseconds: 2000 };

/** Watches one run of the scheduler for work that does not end. */
export class LoopGuard {
  #steps = 0;
  #deadline = Infinity;
  #loopedAt: number | undefined;

  /** Counts a step. Returns `false` if the loop has gone on although its tree was emptied. */
  allowsStep(): boolean {
    const steps = ++this.#steps;
    if (steps === SLOW.steps) this.#deadline = realNow() + SLOW.milliseconds;
    if (steps > STEP_LIMIT || (steps > SLOW.steps && realNow() > this.#deadline))
      this.#loopedAt ??= steps;
    return steps <= 2 * (this.#loopedAt ?? Infinity);
  }

  get isLooping(): boolean {
    return this.#loopedAt !== undefined;
  }

  error(): Error {
    return new Error(
      `React was still rendering after ${(this.#loopedAt ?? 0) - 1} steps. An effect probably sets state on every ` +
        'render: give it a dependency list whose values do not change each time.',
    );
  }
}
