import { isBrief } from './brief';
import { ownFolder } from './real-globals';
import { sharedState } from './shared-state';

/** Enough to reach from deep inside a query to the test. Node and Vitest would stop at 10. */
const FRAMES = 50;

/** An error whose stack has at least this many frames, if there are so many. */
function errorWithFrames(count: number): Error {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = Math.max(stackTraceLimit, count);
  const error = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  return error;
}

/**
 * Remembers where the test called Furrow, and returns a function that starts an error's stack there.
 * An error made after an `await` has otherwise lost the test's line.
 */
export function captureCallSite(): <E extends Error>(error: E) => E {
  // The stack is not read before it is needed: under Jest, that loads source maps.
  const site = errorWithFrames(FRAMES);

  return (error) => {
    const frames = site.stack?.split('\n').slice(1) ?? [];
    const first = frames.findIndex((frame) => !frame.includes(ownFolder) && /:\d+/.test(frame));
    error.stack = [`${error.name}: ${error.message}`, ...frames.slice(Math.max(first, 0))].join(
      '\n',
    );
    return error;
  };
}

/** An error whose stack starts at the test's line. */
export function errorAtCallSite(message: string): Error {
  const error = new Error(message);
  return isBrief() ? error : captureCallSite()(error);
}

/** The error for a wrong argument. Its stack starts at the test's line. */
export function misuse(message: string): TypeError {
  return captureCallSite()(new TypeError(message));
}

/** Errors from another realm, such as Node's own inside a Jest sandbox, fail `instanceof`. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || Object.prototype.toString.call(value) === '[object Error]';
}

/** Adds a paragraph to an error's message, and to the copy of the message in its stack. */
export function appendToMessage(error: Error, paragraph: string): void {
  const { message, stack } = error;
  if (message.includes(paragraph)) return;
  const longer = `${message}\n\n${paragraph}`;
  Reflect.set(error, 'message', longer);
  Reflect.set(
    error,
    'stack',
    stack?.replace(message, () => longer),
  );
}

const misses = sharedState('misses', () => new WeakSet<object>());

/** `errorAtCallSite`, for a search that found nothing. */
export function missError(message: string): Error {
  const error = errorAtCallSite(message);
  misses.add(error);
  return error;
}

/** Whether an error says that an element is absent, and not that the search went wrong. */
export function isMiss(error: unknown): boolean {
  return misses.has(error as object);
}
