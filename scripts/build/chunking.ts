/** How the code is cut into files. Jest compiles each file that it loads again for every test file. */
import { readFile } from 'node:fs/promises';
import { basename, resolve } from 'node:path';

import type { Plugin } from 'esbuild';

import { ENTRIES } from './entries';

/** Packages that the source requires on first use. Each gets a file that most tests never load. */
export const LATE_PACKAGES = [
  '@sinonjs/fake-timers',
  'color-name',
  'css-select',
  'css-what',
  'cssstyle',
  'dom-accessibility-api',
  'parse5',
  'postcss-safe-parser',
  'yaml',
];

/** Furrow's own folders that load in the same way, by their names. None may import shared state. */
export const LATE_FOLDERS: Record<string, string> = {
  xhr: 'adapters/dom/stand-in/window/xhr',
};

export const latePackages: Plugin = {
  name: 'late-packages',
  setup(build) {
    const names = [...LATE_PACKAGES, ...Object.keys(LATE_FOLDERS).map((name) => `\\./${name}`)];
    build.onResolve({ filter: new RegExp(`^(${names.join('|')})$`) }, ({ path, kind }) =>
      kind === 'require-call' ? { path: `./${basename(path)}.cjs`, external: true } : undefined,
    );
  },
};

/** esbuild makes a chunk for each set of entries that share a file. This keeps the core in one. */
export const wholeCore: Plugin = {
  name: 'whole-core',
  setup(build) {
    const doors = ['src/index.ts', 'src/internal.ts'].map((path) => resolve(path));
    const entries = new Set(ENTRIES.map(({ source }) => resolve(source)));
    build.onLoad({ filter: /(index|pure)\.ts$/ }, async ({ path }) => {
      if (!entries.has(path)) return undefined;
      const source = await readFile(path, 'utf8');
      const imports = doors
        .filter((door) => door !== path)
        .map((door) => `import ${JSON.stringify(door)};`);
      return { contents: [...imports, source].join('\n'), loader: 'ts' };
    });
  },
};
