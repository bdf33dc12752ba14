/** The private parts of Jest, beside those in `runners.ts` and `runner-timers.ts`. */
import { versionOf } from './package-version';
import { underSymbol, warnOfPart, type Host } from './private-part';

export const JEST: Host = { name: 'Jest', tested: '29 or 30', version: () => versionOf('jest') };

interface CircusState {
  /** Each is an error, or an error and the place of its test. */
  currentlyRunningTest?: { errors?: unknown[] } | null;
}

/** What has failed the running test. Jest tells no hook, so this reads its runner's state. */
export function failuresOfTest(): unknown[] {
  const state = underSymbol(globalThis, 'JEST_STATE_SYMBOL') as CircusState | undefined;
  const test = state?.currentlyRunningTest;
  const errors = test === null ? [] : test?.errors;
  // The older runner, Jasmine, never had it.
  if (!errors && !('jasmine' in globalThis)) {
    warnOfPart(JEST, 'the state of the running test', "Failures come without Furrow's advice.");
  }
  return errors?.map((entry) => [entry].flat()[0]) ?? [];
}
