/** `preset: 'furrow/compat/rtl'`. Jest puts a project's own options over these, and merges the lists. */
import { builtFile, ENTRY_POINTS, replacements, UNLAYERED } from './modules';

export const testEnvironment: string = builtFile('environment', 'jest');
export const runtime: string = builtFile('jest-runtime', 'jest');
export const resolver: string = builtFile('jest-resolver', 'jest');
export const setupFiles: string[] = [builtFile('rtl-window', 'jest')];
export const setupFilesAfterEnv: string[] = [builtFile('rtl-jest', 'jest')];

/**
 * Jest takes the first target that it finds. An entry point can serve an ES module too, and the path
 * serves a file from which `furrow` is not found.
 */
export const moduleNameMapper: Record<string, string[]> = Object.fromEntries(
  replacements('jest').map(([pattern, name, id]) => [
    pattern,
    [id === UNLAYERED ? id : [], ENTRY_POINTS[name] ?? [], builtFile(name, 'jest')].flat(),
  ]),
);

export default {
  testEnvironment,
  runtime,
  resolver,
  setupFiles,
  setupFilesAfterEnv,
  moduleNameMapper,
};
