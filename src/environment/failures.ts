import { sharedState } from './shared-state';

const failures = sharedState('failures', (): unknown[] => []);

/**
 * Holds an error that has no caller to be thrown to, such as one from a render that a promise set
 * off. The next Furrow call throws it, at the latest the clean-up of the test that caused it.
 */
export function reportFailure(error: unknown): void {
  if (!failures.includes(error)) failures.push(error);
}

/** Throws what was reported, once. */
export function throwFailures(): void {
  if (failures.length === 0) return;

  // Strict Mode runs a failing effect twice, and a list may fail the same way in every row.
  const distinct = new Map<unknown, unknown>();
  for (const error of failures.splice(0)) {
    const summary = summarize(error);
    if (!distinct.has(summary)) distinct.set(summary, error);
  }

  const errors = [...distinct.values()];
  if (errors.length === 1) throw errors[0];
  const list = errors.map((error) => `- ${summarize(error)}`).join('\n');
  throw new AggregateError(errors, `${errors.length} errors were thrown:\n${list}`);
}

function summarize(error: unknown): string {
  try {
    return String(error);
  } catch {
    return 'a value that is no Error';
  }
}
