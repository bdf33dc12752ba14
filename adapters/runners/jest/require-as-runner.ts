import { createRequire } from 'node:module';

/**
 * Loads a package of the Jest that is running. The one at the top of `node_modules` may be another
 * version's, such as React Native's, and a strict package manager puts none there.
 */
export function requireAsRunner(name: string): unknown {
  const { cache } = createRequire(__filename);
  const runner = Object.keys(cache).find((path) => /[\\/]jest-runner[\\/]build/.test(path));
  return createRequire(runner ?? __filename)(name);
}
