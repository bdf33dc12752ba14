/** Puts a mock in the place of the global `fetch`, where spies and wrappers also come and go. */
import { nodeFetch, nodeGlobal } from '../environment/real-globals';
import { replaceGlobal } from '../environment/replace-global';

/** fetch-mock needs these, and jsdom has none of them. */
const FETCH_CLASSES = ['Request', 'Response', 'Headers', 'ReadableStream'] as const;

/** Marks the mock. It shows through the proxy that an `…AndWait` call puts around `fetch`. */
const MOCK = Symbol.for('furrow.fetch');

/** Marks the `fetch` of an earlier test, while one of its callbacks runs. */
const LENT = Symbol.for('furrow.lentFetch');

export const isLent = (value: unknown): boolean => LENT in Object(value);
export const isMock = (value: unknown): boolean => MOCK in Object(value);
export const isSpy = (value: unknown): boolean => 'mockRestore' in Object(value);

function lendClasses(): (() => void)[] {
  const missing = FETCH_CLASSES.filter((name) => !globalThis[name]);
  return missing.map((name) => replaceGlobal(name, nodeGlobal[name]));
}

/** For the length of one callback. Returns the way to put back what was there. */
export function lendFetch(mock: typeof fetch): () => void {
  Object.defineProperty(mock, LENT, { value: true });
  const restoreClasses = lendClasses();
  const restoreFetch = replaceGlobal('fetch', mock);
  return () => {
    if (globalThis.fetch === mock) restoreFetch();
    for (const restore of restoreClasses) restore();
  };
}

export class GlobalFetch {
  /** What `fetch` was before it was mocked. */
  original: typeof fetch | undefined;
  #restoreFetch: (() => void) | undefined;
  #restoreClasses: (() => void)[] = [];

  constructor(private readonly mock: typeof fetch) {
    Object.defineProperty(mock, MOCK, { value: true });
  }

  get isMocked(): boolean {
    return this.#restoreFetch !== undefined;
  }

  install(): void {
    if (this.isMocked && !this.#isDisplaced()) return;
    this.#restoreClasses.push(...lendClasses());
    if (!isMock(globalThis.fetch)) this.original = globalThis.fetch;
    this.#restoreFetch = replaceGlobal('fetch', this.mock);
  }

  restore(): void {
    for (const restore of this.#restoreClasses.splice(0)) restore();
    if (!this.#isDisplaced()) this.#restoreFetch?.();
    this.#restoreFetch = undefined;
  }

  /**
   * Whether something from before the mock has been put back over it, as by `mockRestore()` on an
   * earlier spy. A spy or a wrapper that came after the mock calls it, and may stay.
   */
  #isDisplaced(): boolean {
    const current: unknown = globalThis.fetch;
    if (!current || current === nodeFetch || current === this.original) return true;
    return isSpy(this.original) && !isSpy(current) && !isMock(current);
  }
}
