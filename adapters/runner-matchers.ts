import * as matchers from '../src/matchers';
import type { Matcher } from '../src/matchers/define-matcher';
import { isHandle, isResult } from '../src/tree/subject';

type Matchers = Record<string, Matcher | undefined>;

/** Jest and Vitest both keep the registered matchers here. */
const REGISTRY = Symbol.for('$$jest-matchers-object');

/**
 * Furrow's matchers, ready for `expect.extend`. One that takes the name of another library's, such
 * as jest-dom's, hands that one every subject that is not Furrow's own.
 */
export function matchersToRegister(): Record<string, Matcher> {
  const registry = Reflect.get(globalThis, REGISTRY) as { matchers?: Matchers } | undefined;
  const entries = Object.entries(matchers as Record<string, Matcher>).map(([name, own]) => {
    const earlier = registry?.matchers?.[name];
    return [name, earlier ? sharing(own, earlier) : own];
  });
  return Object.fromEntries(entries) as Record<string, Matcher>;
}

function sharing(own: Matcher, earlier: Matcher): Matcher {
  return function shared(subject, ...args) {
    return (isHandle(subject) || isResult(subject) ? own : earlier).call(this, subject, ...args);
  };
}
