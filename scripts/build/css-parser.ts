import type { Plugin } from 'esbuild';

/** What stands in for each import. Source maps and coloured errors are never asked for. */
const REPLACEMENTS: Record<string, string> = {
  postcss: "exports.Input = require('postcss/lib/input');",
  './previous-map': 'module.exports = class {};',
  './terminal-highlight': '',
  picocolors: '',
  'source-map-js': '',
};

/** Cuts postcss down to its parser, which then reads no file and is a fifth of the size. */
export const cssParser: Plugin = {
  name: 'css-parser',
  setup(build) {
    build.onResolve(
      { filter: /postcss|map|terminal-highlight|picocolors/ },
      ({ path, importer }) =>
        importer.includes('postcss') && path in REPLACEMENTS
          ? { path, namespace: 'css-parser' }
          : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'css-parser' }, ({ path }) => ({
      contents: REPLACEMENTS[path] ?? '',
      resolveDir: '.',
    }));
  },
};
