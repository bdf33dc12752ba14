/**
 * Errors that have no caller to be thrown to, such as one from a render that a timer set off.
 *
 * An action (a render, an event, `act`) answers for those that arise while it runs: it throws them,
 * and a test may expect that. Any other is held until clean-up, and fails the test. Calls that come
 * upon it throw it too, to show the cause early, but catching it there does not make it go away.
 */
import { addEarlyAdvice } from './advice';
import { frameworkHooks } from './framework-hooks';
import { perTest } from './lifetime';

const failures = perTest('failures', () => ({
  /** Each error, with its place in the order of all that this test has reported. */
  held: new Map<unknown, number>(),
  count: 0,
  /** What actions have thrown. */
  handedOver: new Set<unknown>(),
}));

/** What `throwAll` has made of several errors. */
const bundles = new WeakSet<object>();

/** Holds an error for the action that is under way, or else for the end of the test. */
export function reportFailure(error: unknown): void {
  const state = failures();
  for (const each of partsOf(error)) {
    if (state.held.has(each) || frameworkHooks().claimsFailure?.(each)) continue;
    addEarlyAdvice(each);
    state.held.set(each, state.count++);
  }
}

/** Throws the errors that are held, and goes on holding them. */
export function checkFailures(): void {
  const { held } = failures();
  if (held.size > 0) throwAll([...held.keys()]);
}

/**
 * For the start of an action. Returns the check for its end, which hands over the errors that have
 * arisen since by throwing them. Pass it the action's own error, if there is one.
 */
export function answerForFailures(): (...own: unknown[]) => void {
  const start = failures().count;
  return (...own) => {
    const arisen = [...failures().held].filter(([, place]) => place >= start);
    throwAll([...own.flatMap(partsOf), ...arisen.map(([error]) => error).filter(handOver)]);
    checkFailures();
  };
}

/** Stops holding an error that is about to be thrown to the test. Returns whether it was held. */
export function handOver(error: unknown): boolean {
  const { held, handedOver } = failures();
  return held.delete(error) && Boolean(handedOver.add(error));
}

/** For code that catches on the test's behalf: a crash that an action threw must not end there. */
export function holdAgain(error: unknown): void {
  for (const each of partsOf(error)) if (failures().handedOver.has(each)) reportFailure(each);
}

export function takeFailures(): unknown[] {
  const { held } = failures();
  const errors = [...held.keys()];
  held.clear();
  return errors;
}

/** Throws the one error as it is, or several together. With none, it returns. */
export function throwAll(all: unknown[]): void {
  if (all.length === 0) return;

  // Strict Mode runs a failing effect twice, and a list may fail the same way in every row.
  const distinct = new Map<string, unknown>();
  for (const error of all) {
    const summary = summarize(error);
    if (!distinct.has(summary)) distinct.set(summary, error);
  }

  const errors = [...distinct.values()];
  if (errors.length === 1) throw errors[0];
  const list = [...distinct.keys()].map((summary) => `- ${summary}`).join('\n');
  const bundle = new AggregateError(errors, `${errors.length} errors were thrown:\n${list}`);
  bundles.add(bundle);
  throw bundle;
}

function partsOf(error: unknown): unknown[] {
  return bundles.has(error as object) ? (error as AggregateError).errors : [error];
}

function summarize(error: unknown): string {
  try {
    return String(error);
  } catch {
    return 'a value that is no Error';
  }
}
