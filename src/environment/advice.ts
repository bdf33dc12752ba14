/** Lets a platform add its advice to whatever error has failed a test. */
import { appendToMessage } from './call-site';
import { sharedState } from './shared-state';

type Adviser = (error: Error) => string | undefined;

const advisers = sharedState('advisers', () => new Map<string, Adviser>());

export function adviseOnFailure(platform: string, adviser: Adviser): void {
  advisers.set(platform, adviser);
}

const earlyAdvisers = sharedState('early-advisers', () => new Set<Adviser>());

/** For advice that holds whatever else the test does: also added to an error that it may catch. */
export function adviseAtOnce(name: string, adviser: Adviser): void {
  adviseOnFailure(name, adviser);
  earlyAdvisers.add(adviser);
}

export function addEarlyAdvice(error: unknown): void {
  addAdviceOf(earlyAdvisers, error);
}

/** Call it before clean-up, while a platform still knows what the test did. */
export function addAdvice(error: unknown): void {
  addAdviceOf(advisers.values(), error);
}

function addAdviceOf(list: Iterable<Adviser>, error: unknown): void {
  // Vitest hands over a plain copy of the error.
  if (typeof (error as Partial<Error> | null)?.message !== 'string') return;
  for (const adviser of list) {
    const advice = adviser(error as Error);
    if (advice) appendToMessage(error as Error, advice);
  }
}
