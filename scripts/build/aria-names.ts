import { parse } from 'node:path';

import type { Plugin } from 'esbuild';

const BUILT_INS = { SetLike: 'Set', 'array.from': 'Array.from' };

/**
 * Replaces the polyfills of `dom-accessibility-api` with what Node has. Its set is a list, which
 * makes the name of a large element, such as a cell around a table, quadratic.
 */
export const ariaNames: Plugin = {
  name: 'aria-names',
  setup(build) {
    const pending = new Map(Object.entries(BUILT_INS));
    build.onLoad({ filter: /dom-accessibility-api[\\/]dist[\\/]polyfills[\\/]/ }, ({ path }) => {
      const { name } = parse(path);
      const builtIn = pending.get(name);
      pending.delete(name);
      return builtIn ? { contents: `export default ${builtIn};` } : undefined;
    });
    build.onEnd(() => ({
      errors: [...pending.keys()].map((name) => ({ text: `The polyfill ${name} was not found.` })),
    }));
  },
};
