/** How a `findBy…` waits. Furrow's own waits end in silence at clean-up, but RNTL's settles. */
import {
  appendToMessage,
  briefly,
  fakeClock,
  onFileEnd,
  realClearTimeout,
  realNow,
  realSetTimeout,
} from '#core';
import { errorAtCallSite, getConfig, onCleanup, type WaitForOptions } from 'furrow';

import { log } from './log';
import { waitFor } from './waiting';

const DETACHED =
  'Screen is no longer attached. Check your test for "findBy*" or "waitFor" calls that have not been awaited.\n\n' +
  'We recommend enabling "eslint-plugin-testing-library" to catch these issues at build time:\n' +
  'https://callstack.github.io/react-native-testing-library/docs/start/quick-start#eslint-plugin';

/** `explain` adds to the error at the timeout, unless the test has an `onTimeout` of its own. */
export function findBy(
  query: () => unknown,
  options: WaitForOptions,
  explain: (error: Error) => void,
): Promise<unknown> {
  const { timeout = getConfig().asyncUtilTimeout, onTimeout } = options;
  const deadline = realNow() + (fakeClock() ? 0 : timeout);
  const unmounted = errorAtCallSite('Unable to find node on an unmounted component.');
  let found: unknown;

  const finding = new Promise((resolve, reject) => {
    const fail = (): void => {
      try {
        if (!onTimeout) appendToMessage(unmounted, DETACHED);
        reject(onTimeout?.(unmounted) || unmounted);
      } catch (error) {
        reject(error as Error);
      }
    };
    const withdraw = onCleanup(() => {
      if (found) return resolve(found);
      // If nothing awaits it, its rejection must not fail whichever test is running by then.
      finding.catch(() => {});
      atDeadline(deadline, fail);
    }, 'abandon');

    waitFor(() => (found = briefly(query)), { ...options, onTimeout: onTimeout ?? explain })
      .finally(withdraw)
      .then(resolve, reject);
  });
  return finding;
}

function atDeadline(deadline: number, task: () => void): void {
  const left = Math.min(Math.max(deadline - realNow(), 0), 2 ** 31 - 1);
  const timer = realSetTimeout(task, left).unref();
  onFileEnd(() => realClearTimeout(timer));
}

/** Older suites give a wait's options among the query's own. They still hold. */
export function warnOfWaitOptions(options: Record<string, unknown>): void {
  for (const name of ['timeout', 'interval', 'stackTraceError']) {
    const value = options[name] as number | Error | undefined;
    if (!value) continue;
    log(
      'warn',
      `Use of option "${name}" in a findBy* query options (2nd parameter) is deprecated. ` +
        'Please pass this option in the waitForOptions (3rd parameter).\n' +
        `Example:\n\n  findByText(text, {}, { ${name}: ${String(value)} })`,
    );
  }
}
