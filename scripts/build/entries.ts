export interface Entry {
  /** The base name of its files in `dist/`. */
  name: string;
  /** Its key in the package's `exports`. A file with none is only ever loaded by its path. */
  path?: string;
  source: string;
  /** Vitest can only be imported, so its entry is an ES module, which the CommonJS file loads. */
  isModule?: boolean;
  /** `require` gives the default export itself, with the other exports as its properties. */
  isItsDefault?: boolean;
  /** In a browser it runs, or it says that it needs Node. One with neither is for configurations. */
  inBrowser?: 'runs' | 'refuses';
}

export const ENTRIES: Entry[] = [
  { name: 'index', path: '.', source: 'src/index.ts', inBrowser: 'runs' },
  { name: 'renderer', path: './renderer', source: 'src/renderer/index.ts', inBrowser: 'refuses' },
  { name: 'matchers', path: './matchers', source: 'src/matchers/index.ts', inBrowser: 'runs' },
  { name: 'dom', path: './dom', source: 'adapters/dom/index.ts', inBrowser: 'runs' },
  { name: 'native', path: './native', source: 'adapters/native/index.ts', inBrowser: 'refuses' },
  { name: 'next', path: './next', source: 'adapters/next/index.ts', inBrowser: 'refuses' },
  { name: 'jest', path: './jest', source: 'adapters/runners/jest/index.ts' },
  { name: 'environment', path: './environment', source: 'adapters/runners/jest/environment.ts' },
  { name: 'jest-runtime', path: './jest/runtime', source: 'adapters/runners/jest/runtime.ts' },
  { name: 'jest-resolver', source: 'adapters/runners/jest/browser-builds.ts' },
  { name: 'jest-document', source: 'adapters/runners/jest/document.ts' },
  { name: 'vitest', path: './vitest', source: 'adapters/runners/vitest/index.mts', isModule: true },
  { name: 'vitest-set-up', source: 'adapters/runners/vitest/set-up.ts' },
  {
    name: 'vitest-document',
    path: './vitest/document',
    source: 'adapters/runners/vitest/document.mts',
    isModule: true,
    inBrowser: 'refuses',
  },
  { name: 'vitest-environment', source: 'adapters/runners/vitest/environment.mts', isModule: true },
  {
    name: 'rtl',
    path: './compat/rtl',
    source: 'adapters/compat/rtl/index.ts',
    inBrowser: 'refuses',
  },
  {
    name: 'rtl-pure',
    path: './compat/rtl/pure',
    source: 'adapters/compat/rtl/pure.ts',
    inBrowser: 'refuses',
  },
  {
    name: 'rtl-dom',
    path: './compat/rtl/dom',
    source: 'adapters/compat/rtl/dom.ts',
    inBrowser: 'refuses',
  },
  { name: 'rtl-keep', source: 'adapters/compat/rtl/set-up/dont-cleanup.ts' },
  {
    name: 'rtl-matchers',
    path: './compat/rtl/matchers',
    source: 'adapters/compat/rtl/matchers.ts',
    inBrowser: 'refuses',
  },
  { name: 'rtl-jest', path: './compat/rtl/jest', source: 'adapters/compat/rtl/set-up/jest.ts' },
  { name: 'rtl-window', source: 'adapters/compat/rtl/set-up/jest-window.ts' },
  {
    name: 'rtl-preset',
    path: './compat/rtl/jest-preset',
    source: 'adapters/compat/rtl/set-up/jest-preset.ts',
  },
  {
    name: 'rtl-vitest',
    path: './compat/rtl/vitest',
    source: 'adapters/compat/rtl/set-up/vitest.mts',
    isModule: true,
    inBrowser: 'refuses',
  },
  { name: 'rtl-vite', path: './compat/rtl/vite', source: 'adapters/compat/rtl/set-up/vite.ts' },
  {
    name: 'user-event',
    path: './compat/user-event',
    source: 'adapters/compat/rtl/user-event.ts',
    inBrowser: 'refuses',
  },
  {
    name: 'enzyme',
    path: './compat/enzyme',
    source: 'adapters/compat/enzyme/adapter.ts',
    isItsDefault: true,
    inBrowser: 'refuses',
  },
  { name: 'enzyme-fluent', source: 'adapters/compat/enzyme/fluent.ts' },
  {
    name: 'rntl',
    path: './compat/rntl',
    source: 'adapters/compat/rntl/index.ts',
    inBrowser: 'refuses',
  },
  {
    name: 'rntl-pure',
    path: './compat/rntl/pure',
    source: 'adapters/compat/rntl/pure.ts',
    inBrowser: 'refuses',
  },
  {
    name: 'react-test-renderer',
    path: './compat/react-test-renderer',
    source: 'adapters/compat/react-test-renderer/index.ts',
    inBrowser: 'refuses',
  },
];
