/** Registers Furrow's matchers beside those of the same name from jest-dom, RNTL and the like. */
import { isResult, type Matcher, matcherRegistry, ownNodeOf, sharedState } from '#core';

import * as matchers from 'furrow/matchers';

/** What the registry held for each name straight after Furrow registered it. */
const claimed = sharedState('matchers', () => new Map<string, unknown>());

/** A compat face's variants, by name. They take `TestNode`s, and whatever nobody else would. */
export const nodeMatchers = sharedState('node-matchers', () => new Map<string, Matcher>());

/**
 * Passes `extend` each matcher that is missing, or that another library has replaced since the last
 * call. Where a name is taken, its owner keeps every subject that is not Furrow's own. `asMatcher`
 * turns an entry of the runner's registry back into a matcher.
 */
export function registerMatchers<Entry extends object>(
  extend: (matchers: Record<string, Matcher>) => void,
  asMatcher: (entry: Entry) => Matcher,
): void {
  const registry = matcherRegistry<Entry>();
  for (const [name, own] of Object.entries(matchers as Record<string, Matcher>)) {
    const other = registry?.[name];
    if (claimed.has(name) && other === claimed.get(name)) continue;
    extend({ [name]: bySubject(name, own, other && asMatcher(other)) });
    claimed.set(name, registry?.[name]);
  }
}

function bySubject(name: string, own: Matcher, other: Matcher | undefined): Matcher {
  const matcherFor = (subject: unknown): Matcher => {
    const variant = nodeMatchers.get(name) ?? own;
    const node = ownNodeOf(subject);
    if (node) return node === subject ? variant : own;
    return isResult(subject) ? own : (other ?? variant);
  };
  return function matcher(subject, ...args) {
    return matcherFor(subject).call(this, subject, ...args);
  };
}
