import type * as Vitest from 'vitest';

import { isResult, type Matcher, ownNodeOf } from '#core';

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

/** The mark of a matcher that does its own polling, as Vitest's `toMatchAriaSnapshot` in a browser. */
const POLLS = '__vitest_poll_takeover__';

/** Runs `extend`. Such a matcher needs the very assertion, so it gets others' subjects straight from Chai. */
export function sparingPollers(chai: typeof Vitest.chai, name: string, extend: () => void): void {
  const methods = chai.Assertion.prototype as unknown as Record<string, ChaiMethod>;
  const theirs = Object.getOwnPropertyDescriptor(methods, name)?.value as ChaiMethod | undefined;
  extend();
  if (!theirs || !Object.hasOwn(theirs, POLLS)) return;

  const ours = methods[name] as ChaiMethod;
  function method(this: object, ...args: unknown[]): unknown {
    const subject: unknown = chai.util.flag(this, 'object');
    return (ownNodeOf(subject) || isResult(subject) ? ours : (theirs as ChaiMethod)).apply(
      this,
      args,
    );
  }
  methods[name] = Object.assign(method, { [POLLS]: true });
}
