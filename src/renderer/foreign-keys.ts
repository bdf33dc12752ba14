/** React DOM keeps its data on a node under keys with a random suffix, which any of its nodes tells. */
import { sharedState } from '../environment/shared-state';

/** The latest first. There are several once `jest.resetModules()` has loaded React DOM again. */
const suffixes = sharedState('reactSuffixes', (): string[] => []);

/** Reads the suffix off a root's container, or off a node that it rendered. */
export function learnReactKeys(node: object): void {
  for (const key of Object.keys(node)) {
    const suffix = /^__react(?:Container|Fiber)(\$.*)/.exec(key)?.[1];
    if (suffix && !suffixes.includes(suffix)) suffixes.unshift(suffix);
  }
}

/** The key under which this node has such data, if it has. */
export function reactKeyOf(
  node: object,
  name: 'Container' | 'Fiber' | 'Props' | 'Resources',
): string | undefined {
  for (const suffix of suffixes) {
    const key = `__react${name}${suffix}`;
    if (key in node) return key;
  }
  return undefined;
}
