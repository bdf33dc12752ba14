import { printValue } from '../debug/value-printer';
import { briefly } from '../environment/brief';
import { isError } from '../environment/call-site';
import { holdAgain } from '../environment/failures';
import { isThenable } from '../environment/thenable';
import { commitCount } from '../renderer/current-fiber';
import { lookCount } from '../renderer/perform';
import { onIdle } from '../renderer/scheduler';
import { pause } from './pause';

/** Fails a wait whose callback gave no error. If it threw something else, that is the `cause`. */
export class StandInError extends Error {}

/** The tries of one `waitFor`. An asynchronous check is not called again until it has answered. */
export class Attempts<Value> {
  success: { value: Value } | undefined;
  isPending = false;
  #failure: { error: unknown } | undefined;
  /** The number of commits at the last try, if that looked at the tree. */
  #sawTreeAt: number | undefined;
  #wake: (() => void) | undefined;

  constructor(private readonly check: () => Value | PromiseLike<Value>) {}

  /** Only the error of the last try is read, so only that one pays for printing the tree. */
  make(isLast: boolean): void {
    if (this.isPending || this.success) return;
    const looks = lookCount();
    try {
      const result = isLast ? this.check() : briefly(this.check);
      if (isThenable(result)) void this.#follow(result);
      else this.success = { value: result };
    } catch (error) {
      this.#fail(error);
      this.#sawTreeAt = lookCount() > looks ? commitCount() : undefined;
    }
  }

  /** Waits for `duration`, or until another try may end differently. Returns whether it may. */
  async rest(duration: number): Promise<boolean> {
    let isWoken = false;
    await pause(duration, (wake) => {
      this.#wake = () => {
        isWoken = true;
        wake();
      };
      const stop = onIdle(this.#wake);
      return () => {
        this.#wake = undefined;
        stop();
      };
    });
    return isWoken;
  }

  /**
   * Asked after a step in which no timer fired. A look at the tree is costly, and has the same answer
   * until React commits. Any other check may be waiting for the time itself.
   */
  isWorthRepeating(): boolean {
    return this.#sawTreeAt !== commitCount();
  }

  lastError(timeout: number): Error {
    if (!this.#failure) {
      return new StandInError(
        `Timed out in waitFor after ${timeout} ms: its callback has not finished.`,
      );
    }
    const { error } = this.#failure;
    if (isError(error)) return error;
    return new StandInError(typeof error === 'string' ? error : printValue(error), {
      cause: error,
    });
  }

  #fail(error: unknown): void {
    holdAgain(error);
    this.#failure = { error };
  }

  async #follow(result: PromiseLike<unknown>): Promise<void> {
    this.isPending = true;
    try {
      this.success = { value: (await result) as Value };
      this.#wake?.();
    } catch (error) {
      this.#fail(error);
    }
    this.isPending = false;
  }
}
