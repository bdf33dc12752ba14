import type { Config } from '@testing-library/dom';

const FIELDS = ['name', 'message', 'stack'] as const;

/** An error that takes on the fields of the one that `make` gives, when one is first read. */
function lateError(make: () => Error): Error {
  const error = new Error();
  const fill = (): Error => {
    const made = make();
    for (const field of FIELDS) Reflect.deleteProperty(error, field);
    Object.setPrototypeOf(error, Object.getPrototypeOf(made) as object);
    // V8 may keep a stack in an accessor that serves only its own error.
    const stack = { value: made.stack, writable: true, configurable: true };
    return Object.defineProperties(error, { ...Object.getOwnPropertyDescriptors(made), stack });
  };
  // To redefine a stack would first word it, which reads the message.
  delete error.stack;
  for (const field of FIELDS) {
    Object.defineProperty(error, field, { get: () => fill()[field], configurable: true });
  }
  return error;
}

/**
 * Runs one try of a wait. Each miss would print the whole container into an error, of which the wait
 * reads only the last, if it times out. So the printing is put off until the error is read.
 */
export function withLatePrinting<Result>(config: Config, attempt: () => Result): Result {
  const { getElementError } = config;
  config.getElementError = (...args) => lateError(() => getElementError.apply(config, args));
  try {
    return attempt();
  } finally {
    config.getElementError = getElementError;
  }
}
