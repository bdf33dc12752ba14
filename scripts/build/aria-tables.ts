import type { Plugin } from 'esbuild';

import * as tables from '../../adapters/dom/accessibility/aria-tables';

/** A file of the package whose data the tables hold, for the notices. */
export const ARIA_SOURCE = 'node_modules/aria-query/package.json';

/** Bundles the values of the ARIA tables in place of the code that derives them. */
export const ariaTables: Plugin = {
  name: 'aria-tables',
  setup(build) {
    build.onLoad({ filter: /accessibility[\\/]aria-tables\.ts$/ }, () => ({
      contents: Object.entries(tables)
        .map(([name, table]) => `export const ${name} = ${JSON.stringify(table)};`)
        .join('\n'),
    }));
  },
};
