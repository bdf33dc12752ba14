/** React DOM keeps its data on a node under keys with a random suffix, which its roots tell. */
import { sharedState } from '#core';

/** The latest first. There are several once `jest.resetModules()` has loaded React DOM again. */
const suffixes = sharedState('dom.reactSuffixes', (): string[] => []);

/** Reads the suffix off the container of a root. */
export function learnReactKeys(container: Element): void {
  const key = Object.keys(container).findLast((each) => each.startsWith('__reactContainer$'));
  const suffix = key?.slice(key.indexOf('$'));
  if (suffix && !suffixes.includes(suffix)) suffixes.unshift(suffix);
}

/** The key under which this node has such data, if it has. */
export function reactKeyOf(
  node: object,
  name: 'Fiber' | 'Props' | 'Resources',
): string | undefined {
  for (const suffix of suffixes) {
    const key = `__react${name}${suffix}`;
    if (key in node) return key;
  }
  return undefined;
}
