/** Registers Furrow's matchers beside those of the same name from jest-dom, RNTL and the like. */
import { sharedState } from '../src/environment/shared-state';
import * as matchers from '../src/matchers';
import type { Matcher } from '../src/matchers/define-matcher';
import { isHandle, isResult } from '../src/tree/subject';

/** Jest and Vitest both keep the registered matchers here, each in a form of its own. */
const REGISTRY = Symbol.for('$$jest-matchers-object');

/** What the registry held for each name straight after Furrow registered it. */
const claimed = sharedState('matchers', () => new Map<string, unknown>());

/**
 * Passes `extend` each matcher that is missing, or that another library has replaced since the last
 * call. Where a name is taken, its owner keeps every subject that is not Furrow's own. `asMatcher`
 * turns an entry of the runner's registry back into a matcher.
 */
export function registerMatchers<Entry>(
  extend: (matchers: Record<string, Matcher>) => void,
  asMatcher: (entry: Entry) => Matcher,
): void {
  const registry = Reflect.get(globalThis, REGISTRY) as { matchers: Record<string, Entry> };
  for (const [name, own] of Object.entries(matchers as Record<string, Matcher>)) {
    const other = registry.matchers[name];
    if (other && other === claimed.get(name)) continue;
    extend({ [name]: other ? sharing(own, asMatcher(other)) : own });
    claimed.set(name, registry.matchers[name]);
  }
}

function sharing(own: Matcher, other: Matcher): Matcher {
  return function shared(subject, ...args) {
    return (isHandle(subject) || isResult(subject) ? own : other).call(this, subject, ...args);
  };
}
