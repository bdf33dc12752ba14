/** Lets a platform add its advice to whatever error has failed a test. */
import { appendToMessage } from './call-site';
import { sharedState } from './shared-state';

type Adviser = (error: Error) => string | undefined;

const advisers = sharedState('advisers', () => new Map<string, Adviser>());

export function adviseOnFailure(platform: string, adviser: Adviser): void {
  advisers.set(platform, adviser);
}

/** Call it before clean-up, while a platform still knows what the test did. */
export function addAdvice(error: unknown): void {
  // Vitest hands over a plain copy of the error.
  if (typeof (error as Partial<Error> | null)?.message !== 'string') return;
  for (const adviser of advisers.values()) {
    const advice = adviser(error as Error);
    if (advice) appendToMessage(error as Error, advice);
  }
}
