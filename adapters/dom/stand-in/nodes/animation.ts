/** What `element.animate` gives. It keeps time by the test's clock, and draws nothing. */
import { onCleanup } from 'furrow';

import { refusal } from '../checks/refusal';

type Handler = ((event: Event) => void) | null;

export class StandInAnimation {
  onfinish: Handler = null;
  oncancel: Handler = null;
  playState: AnimationPlayState = 'idle';
  readonly id: string;
  readonly ready = Promise.resolve(this);
  finished!: Promise<this>;
  #settle: { resolve: () => void; reject: (error: unknown) => void } | undefined;
  readonly #listeners = new Map<string, Set<NonNullable<Handler>>>();
  readonly #length: number;
  #elapsed = 0;
  #since = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(options: number | KeyframeAnimationOptions = {}) {
    const timing = typeof options === 'number' ? { duration: options } : options;
    const { delay = 0, duration = 0, endDelay = 0, iterations = 1, id = '' } = timing;
    const once = duration === 'auto' ? 0 : Number(duration);
    if (!(once >= 0 && iterations >= 0))
      throw refusal('TypeError', "An animation's duration and iterations must be 0 or more.");
    this.id = id;
    this.#length = Math.max(delay + (once * iterations || 0) + endDelay, 0);
    this.#promise();
    this.play();
    onCleanup(() => clearTimeout(this.#timer));
  }

  get currentTime(): number | null {
    if (this.playState === 'idle') return null;
    const run = this.playState === 'running' ? Date.now() - this.#since : 0;
    return Math.min(this.#elapsed + run, this.#length);
  }

  play(): void {
    if (this.playState === 'running') return;
    if (!this.#settle) this.#promise();
    this.#enter('running', this.playState === 'paused' ? this.#elapsed : 0);
    if (this.#length < Infinity)
      this.#timer = setTimeout(() => this.finish(), this.#length - this.#elapsed);
  }

  pause(): void {
    this.#enter('paused', this.currentTime ?? 0);
  }

  finish(): void {
    if (this.#length === Infinity)
      throw refusal('InvalidStateError', 'An endless animation cannot be finished.');
    if (this.playState === 'finished') return;
    this.#enter('finished', this.#length);
    this.#settle?.resolve();
    this.#settle = undefined;
    this.#announce('finish');
  }

  cancel(): void {
    if (this.playState === 'idle') return;
    this.#enter('idle', 0);
    this.#settle?.reject(new DOMException('The animation was cancelled.', 'AbortError'));
    this.#promise();
    this.#announce('cancel');
  }

  addEventListener(type: string, listener: NonNullable<Handler>): void {
    this.#listeners.set(type, (this.#listeners.get(type) ?? new Set()).add(listener));
  }

  removeEventListener(type: string, listener: NonNullable<Handler>): void {
    this.#listeners.get(type)?.delete(listener);
  }

  #enter(state: AnimationPlayState, elapsed: number): void {
    clearTimeout(this.#timer);
    this.playState = state;
    this.#elapsed = elapsed;
    this.#since = Date.now();
  }

  #promise(): void {
    this.finished = new Promise((resolve, reject) => {
      this.#settle = { resolve: () => resolve(this), reject };
    });
    // As in a browser, nobody has to handle a cancellation.
    this.finished.catch(() => {});
  }

  /** Not at once: a script may set its handler after it has called `finish`. */
  #announce(type: 'cancel' | 'finish'): void {
    void this.ready.then(() => {
      const event = Object.defineProperty(new Event(type), 'target', { value: this });
      for (const listener of [this[`on${type}`], ...(this.#listeners.get(type) ?? [])])
        listener?.call(this, event);
    });
  }
}
