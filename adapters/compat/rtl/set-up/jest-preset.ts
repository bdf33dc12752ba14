/** `preset: 'furrow/compat/rtl'`. Jest puts a project's own options over these, and merges the lists. */
import { builtFile, replacements } from './modules';

export const testEnvironment: string = builtFile('environment', 'jest');
export const setupFiles: string[] = [builtFile('rtl-window', 'jest')];
export const setupFilesAfterEnv: string[] = [builtFile('rtl-jest', 'jest')];
export const moduleNameMapper: Record<string, string> = Object.fromEntries(replacements('jest'));

export default { testEnvironment, setupFiles, setupFilesAfterEnv, moduleNameMapper };
