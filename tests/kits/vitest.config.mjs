import { vitest } from './configurations.cjs';

const PLUGIN = 'furrow/compat/rtl/vite';

const name = process.env.KITS ?? 'rtl';
if (!vitest[name]) throw new Error(`KITS must be one of ${Object.keys(vitest).join(', ')}.`);

const { hasPlugin, ...test } = vitest[name];

export default {
  plugins: hasPlugin ? [(await import(PLUGIN)).default()] : [],
  test: {
    dir: 'suite',
    globals: true,
    testTimeout: 60_000,
    setupFiles: ['./setup/jest-dom.ts', './setup/shims.ts'],
    ...test,
  },
};
