/** `preset: 'furrow/compat/rtl'`. Jest puts a project's own options over these, and merges the lists. */
import { builtFile, ENTRY_POINTS, replacements } from './modules';

export const testEnvironment: string = builtFile('environment', 'jest');
export const setupFiles: string[] = [builtFile('rtl-window', 'jest')];
export const setupFilesAfterEnv: string[] = [builtFile('rtl-jest', 'jest')];

/** An entry point gives an ES module to one. The path serves a file from where `furrow` is not found. */
export const moduleNameMapper: Record<string, string[]> = Object.fromEntries(
  replacements('jest').map(([pattern, name]) => [
    pattern,
    [ENTRY_POINTS[name] ?? [], builtFile(name, 'jest')].flat(),
  ]),
);

export default { testEnvironment, setupFiles, setupFilesAfterEnv, moduleNameMapper };
