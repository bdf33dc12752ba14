/** The suites of `real-page.cjs`, as `run.cjs` has copied them. They are written for Jest and Node. */
import { dirname, join, relative } from 'node:path';

import suites from '../../real-page.cjs';
import { chromium } from '../chromium.mjs';
import { react } from '../react.mjs';

const root = join(import.meta.dirname, '..');

/** A suite finds its fixtures, and its own frame in a stack, by these. */
const fileNames = {
  name: 'file-names',
  transform(code, id) {
    if (!id.includes('/generated/')) return undefined;
    const file = `/${relative(root, id.split('?')[0])}`;
    const named = code
      .replaceAll('__filename', JSON.stringify(file))
      .replaceAll('__dirname', JSON.stringify(dirname(file)));
    return { code: named, map: null };
  },
};

export default {
  root,
  plugins: [fileNames],
  oxc: { jsx: { runtime: 'automatic' } },
  resolve: {
    alias: [...react, { find: /^node:.*/, replacement: join(import.meta.dirname, 'node.js') }],
  },
  test: {
    globals: true,
    include: suites.map((glob) => `generated/${glob}`),
    exclude: [
      // These are about `furrow/compat`, which needs Node.
      '**/compat/user-event.test.tsx',
      '**/browser-rules-under-preset.test.tsx',
      '**/real/foreign-root.test.tsx',
      // It runs on an adapter of Furrow's own renderer, which needs Node.
      '**/queries/engine.test.tsx',
    ],
    setupFiles: ['furrow/vitest', 'shared/jest.js'],
    testTimeout: 60_000,
    browser: chromium(),
  },
};
