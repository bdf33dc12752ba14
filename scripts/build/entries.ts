export interface Entry {
  /** The base name of its files in `dist/`, which `exports` in package.json points at. */
  name: string;
  source: string;
  /** Vitest can only be imported, so its entry is an ES module, which the CommonJS file loads. */
  isModule?: boolean;
}

export const ENTRIES: Entry[] = [
  { name: 'index', source: 'src/index.ts' },
  { name: 'renderer', source: 'src/renderer/index.ts' },
  { name: 'matchers', source: 'src/matchers/index.ts' },
  { name: 'dom', source: 'adapters/dom/index.ts' },
  { name: 'native', source: 'adapters/native/index.ts' },
  { name: 'jest', source: 'adapters/jest/index.ts' },
  { name: 'environment', source: 'adapters/jest/environment.ts' },
  { name: 'jest-runtime', source: 'adapters/jest/runtime.ts' },
  { name: 'jest-document', source: 'adapters/jest/document.ts' },
  { name: 'vitest', source: 'adapters/vitest/index.mts', isModule: true },
  { name: 'vitest-document', source: 'adapters/vitest/document.mts', isModule: true },
  { name: 'rtl', source: 'adapters/compat/rtl/index.ts' },
  { name: 'rtl-pure', source: 'adapters/compat/rtl/pure.ts' },
  { name: 'rtl-dom', source: 'adapters/compat/rtl/dom.ts' },
  { name: 'rtl-keep', source: 'adapters/compat/rtl/set-up/dont-cleanup.ts' },
  { name: 'rtl-matchers', source: 'adapters/compat/rtl/jest-dom/index.ts' },
  { name: 'rtl-jest', source: 'adapters/compat/rtl/set-up/jest.ts' },
  { name: 'rtl-window', source: 'adapters/compat/rtl/set-up/jest-window.ts' },
  { name: 'rtl-preset', source: 'adapters/compat/rtl/set-up/jest-preset.ts' },
  { name: 'rtl-vitest', source: 'adapters/compat/rtl/set-up/vitest.mts', isModule: true },
  { name: 'rtl-vite', source: 'adapters/compat/rtl/set-up/vite.ts' },
  { name: 'user-event', source: 'adapters/compat/user-event/index.ts' },
  { name: 'rntl', source: 'adapters/compat/rntl/index.ts' },
  { name: 'rntl-pure', source: 'adapters/compat/rntl/pure.ts' },
  { name: 'react-test-renderer', source: 'adapters/compat/react-test-renderer/index.ts' },
];
