import type * as Vitest from 'vitest';

import type { Matcher } from '#core';

export type ChaiMethod = (this: object, ...args: unknown[]) => unknown;

/** Vitest keeps a registered matcher only as a Chai method, which throws to say that it failed. */
export function fromChaiMethod(chai: typeof Vitest.chai, method: ChaiMethod): Matcher {
  return function matcher(subject, ...args) {
    const isNot = Boolean(this?.isNot);
    const assertion = new chai.Assertion(subject);
    try {
      method.apply(isNot ? assertion.not : assertion, args);
      return { pass: !isNot, message: () => '' };
    } catch (error) {
      const { message, actual, expected } = error as Error & Record<string, unknown>;
      return { pass: isNot, message: () => message, actual, expected };
    }
  };
}
