import { join } from 'node:path';

export type Runner = 'jest' | 'vitest';

/** The file of the build that stands for each of Testing Library's modules. */
export function replacedModules(runner: Runner): Record<string, string> {
  // Vitest would run a second copy of the set-up, which the plugin has put first already.
  const setUp = runner === 'jest' ? 'rtl-jest' : 'rtl-matchers';
  return {
    '@testing-library/dom': 'rtl-dom',
    '@testing-library/jest-dom': setUp,
    '@testing-library/jest-dom/extend-expect': setUp,
    '@testing-library/jest-dom/jest-globals': setUp,
    '@testing-library/jest-dom/matchers': 'rtl-matchers',
    '@testing-library/jest-dom/vitest': setUp,
    '@testing-library/react': 'rtl',
    '@testing-library/react/dont-cleanup-after-each': 'rtl-keep',
    '@testing-library/react/pure': 'rtl-pure',
    '@testing-library/user-event': 'user-event',
  };
}

export function builtFile(name: string, runner: Runner): string {
  return join(__dirname, `${name}.${runner === 'jest' ? 'cjs' : 'mjs'}`);
}

/** The entry points of those files that have exports. */
export const ENTRY_POINTS: Record<string, string | undefined> = {
  rtl: 'furrow/compat/rtl',
  'rtl-dom': 'furrow/compat/rtl/dom',
  'rtl-matchers': 'furrow/compat/rtl/matchers',
  'rtl-pure': 'furrow/compat/rtl/pure',
  'user-event': 'furrow/compat/user-event',
};

/** Furrow adds nothing to this module, and a newer one has more names. So an installed one stays. */
export const UNLAYERED = '@testing-library/jest-dom/matchers';

/** A pattern for each of those modules, with the name of its replacement, and its own. */
export function replacements(runner: Runner): [pattern: string, name: string, id: string][] {
  return Object.entries(replacedModules(runner)).map(([id, name]) => [
    `^${id}(?:\\.js)?$`,
    name,
    id,
  ]);
}
