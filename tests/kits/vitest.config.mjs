import furrow from 'furrow/compat/rtl/vite';

import { vitest } from './configurations.cjs';

const name = process.env.KITS ?? 'face-stand-in';
if (!vitest[name]) throw new Error(`KITS must be one of ${Object.keys(vitest).join(', ')}.`);

export default {
  plugins: [furrow()],
  test: {
    dir: 'suite',
    globals: true,
    testTimeout: 60_000,
    setupFiles: ['./setup/jest-dom.ts', './setup/shims.ts'],
    ...vitest[name],
  },
};
