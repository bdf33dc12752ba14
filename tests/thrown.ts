/** The error that `action` throws. The test fails if there is none. */
export function thrown(action: () => unknown): Error {
  try {
    action();
  } catch (error) {
    return error as Error;
  }
  throw new Error('Nothing was thrown.');
}

/** The error that `promise` rejects with. The test fails if it resolves. */
export function rejection(promise: PromiseLike<unknown>): Promise<Error> {
  return Promise.resolve(promise).then(
    () => Promise.reject(new Error('The promise resolved.')),
    (error: Error) => error,
  );
}

/** The first frame of an error's stack. */
export function topFrame(error: Error): string | undefined {
  return error.stack?.split('\n').find((line) => line.startsWith('    at '));
}
