/** A project as a user would write it: some tests in a browser and some on jsdom, with the plugin. */
import furrow from 'furrow/compat/rtl/vite';

import { chromium } from './chromium.mjs';
import { react } from './react.mjs';

const setupFiles = ['furrow/vitest'];

export default {
  plugins: [furrow()],
  oxc: { jsx: { runtime: 'automatic' } },
  test: {
    testTimeout: 60_000,
    projects: [
      {
        extends: true,
        resolve: { alias: react },
        test: { name: 'browser', include: ['suite/*.test.tsx'], setupFiles, browser: chromium() },
      },
      {
        extends: true,
        test: {
          name: 'jsdom',
          include: ['suite/snapshots.test.tsx'],
          setupFiles,
          environment: 'jsdom',
        },
      },
    ],
  },
};
