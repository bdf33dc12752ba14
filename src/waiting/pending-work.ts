import { realClearTimeout, realNow, realSetTimeout } from '../environment/real-globals';
import type { FakeClock } from './fake-clock';

export interface Operation {
  /** For the message of a wait that times out: `GET /users/1`. */
  label: string;
  /** Whether it takes real time, whatever the fake clock says. */
  takesRealTime?: boolean;
}

interface Timeout {
  /** Milliseconds after the start. */
  due: number;
  /** On the real clock, a timer of Furrow's that fires straight after it. */
  echo?: ReturnType<typeof setTimeout>;
}

/** The timeouts and promises that one `…AndWait` call has seen begin and not yet end. */
export class PendingWork {
  readonly operations = new Set<Operation>();
  readonly #timeouts = new Map<unknown, Timeout>();
  #origin: number | undefined;
  #wake: (() => void) | undefined;

  constructor(
    readonly clock: FakeClock | undefined,
    /** Timeouts that fall due this late, or later, are left alone. */
    readonly horizon: number,
  ) {}

  /** Time counts from here, so that a slow first render cannot push a timeout past the horizon. */
  start(): void {
    this.#origin = this.#now();
  }

  get elapsed(): number {
    return this.#origin === undefined ? 0 : this.#now() - this.#origin;
  }

  /** How long until the next timeout that is worth waiting for, if there is one. */
  get nextTimeout(): number | undefined {
    const { clock, elapsed } = this;
    let next = Infinity;
    for (const [handle, { due }] of this.#timeouts) {
      // Node's own housekeeping, such as that of `fetch`, sets timers that hold nothing open.
      const isOver = clock
        ? due <= elapsed
        : (handle as NodeJS.Timeout | null)?.hasRef?.() === false;
      if (isOver) this.removeTimeout(handle);
      else next = Math.min(next, due - elapsed);
    }
    return next === Infinity ? undefined : next;
  }

  /** The callback is not wrapped, so a spy on `setTimeout` sees the very arguments it was given. */
  addTimeout(handle: unknown, delay: number): void {
    const timeout: Timeout = { due: this.elapsed + delay };
    if (timeout.due >= this.horizon) return;
    this.removeTimeout(handle);
    if (!this.clock) timeout.echo = realSetTimeout(() => this.removeTimeout(handle), delay);
    this.#timeouts.set(handle, timeout);
  }

  /** For a real timer that tells of its own end. Returns the function to call then. */
  addSleep(handle: unknown, delay: number): () => void {
    const due = this.elapsed + delay;
    if (due >= this.horizon) return () => {};
    if (this.clock) return this.addOperation({ label: 'a real timer', takesRealTime: true });
    this.#timeouts.set(handle, { due });
    return () => this.removeTimeout(handle);
  }

  removeTimeout(handle: unknown): void {
    realClearTimeout(this.#timeouts.get(handle)?.echo);
    if (this.#timeouts.delete(handle)) this.#wake?.();
  }

  /** Returns the function to call when the operation has ended. */
  addOperation(operation: Operation): () => void {
    this.operations.add(operation);
    return () => {
      this.operations.delete(operation);
      this.#wake?.();
    };
  }

  /** Calls `wake` when something has ended. */
  readonly subscribe = (wake: () => void): (() => void) => {
    this.#wake = wake;
    return () => (this.#wake = undefined);
  };

  dispose(): void {
    for (const handle of this.#timeouts.keys()) this.removeTimeout(handle);
  }

  #now(): number {
    return this.clock ? this.clock.now() : realNow();
  }
}
