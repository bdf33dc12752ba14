import { basename } from 'node:path';

import type { Plugin } from 'esbuild';

const BUILT_INS: Record<string, string> = { 'SetLike.mjs': 'Set', 'array.from.mjs': 'Array.from' };

/**
 * Replaces the polyfills of `dom-accessibility-api` with what Node has. Its set is a list, which
 * makes the name of a large element, such as a cell around a table, quadratic.
 */
export const ariaNames: Plugin = {
  name: 'aria-names',
  setup(build) {
    build.onLoad({ filter: /dom-accessibility-api[\\/]dist[\\/]polyfills[\\/]/ }, ({ path }) => {
      const builtIn = BUILT_INS[basename(path)];
      return builtIn ? { contents: `export default ${builtIn};` } : undefined;
    });
  },
};
