import type { PageOptions } from '../dom/stand-in/window/globals';

/** The key under which the environment leaves word in the sandbox that it wants the page. */
export const PAGE_REQUEST: unique symbol = Symbol.for('furrow.pageRequest');

export interface PageRequest {
  readonly options: PageOptions;
  /** The sandbox's answer: what to call with an error that fails a test. */
  onFailure?: (error: unknown) => void;
  /** And what to call when the file ends. */
  onEnd?: (() => void) | undefined;
}
