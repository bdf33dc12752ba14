import { captureCallSite } from 'furrow';

/** The error for a call that cannot work, with a stack that starts at the test's line. */
export function misuse(message: string): Error {
  return captureCallSite()(new TypeError(message));
}
