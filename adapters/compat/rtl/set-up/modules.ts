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

/** A pattern for each of those modules, with the path of its replacement. */
export function replacements(runner: Runner): [pattern: string, path: string][] {
  return Object.entries(replacedModules(runner)).map(([id, name]) => [
    `^${id}(?:\\.js)?$`,
    builtFile(name, runner),
  ]);
}
