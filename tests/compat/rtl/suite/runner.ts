/**
 * The files of this folder are written for React Testing Library, and know nothing of Furrow. They
 * run on the real packages, which are the oracle, and on the face, under Jest and under Vitest.
 */
import { version } from 'react';

declare const vi: typeof jest;

export const mocks = typeof jest === 'undefined' ? vi : jest;
export const isReact18 = version.startsWith('18.');

process.env['COLORS'] = 'false';

afterEach(() => {
  mocks.useRealTimers();
  mocks.restoreAllMocks();
});

/** Silences one of the console's methods, and gives the list that gets each message. */
export function logOf(method: 'error' | 'log' | 'warn') {
  const messages: string[] = [];
  mocks.spyOn(console, method).mockImplementation((message) => void messages.push(String(message)));
  return messages;
}

export function errorOf(action: () => unknown) {
  try {
    action();
  } catch (error) {
    return error as Error;
  }
  throw new Error('It did not throw.');
}

export function rejectionOf(promise: Promise<unknown>) {
  return promise.then(
    () => Promise.reject(new Error('It did not reject.')),
    (error: Error) => error,
  );
}

export const sleep = (duration: number) => new Promise((resolve) => setTimeout(resolve, duration));
