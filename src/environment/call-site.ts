/** Any function: where a stack trace is cut. */
export type Callee = (...args: never[]) => unknown;

/**
 * Remembers who called `callee`, and returns a function that points an error's stack there. An error
 * made after an `await` has otherwise lost the test's line.
 */
export function captureCallSite(callee: Callee): <E extends Error>(error: E) => E {
  const site: { stack?: string } = {};
  Error.captureStackTrace(site, callee);

  return (error) => {
    const frames = site.stack?.replace(/^.*/, '') ?? '';
    error.stack = `${error.name}: ${error.message}${frames}`;
    return error;
  };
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

/** An error whose stack starts at the caller of `callee`: the test's line. */
export function errorAt(callee: Callee, message: string): Error {
  const error = new Error(message);
  Error.captureStackTrace(error, callee);
  return error;
}
