/** Finds a package as the test file would, and past the preset's own mapping of its name. */
import { runInThisContext } from 'node:vm';

import { sharedState } from '#core';

import { TEST_FILE } from '../../../runners/test-file';

/** Node's own, from outside the sandbox. Jest's would map the name to Furrow again. */
const { createRequire } = (runInThisContext('process') as NodeJS.Process).getBuiltinModule(
  'module',
);

const project = sharedState('rtl.project', () => ({
  file: (Reflect.get(globalThis, TEST_FILE) ?? `${process.cwd()}/package.json`) as string,
}));

/** In a monorepo, each package may have its own Testing Library. */
export function resolveBeside(testFile: string | undefined): void {
  project.file = testFile ?? project.file;
}

/** The file that `importer` gets for the module `id`, if it is installed. */
export function findInProject(id: string, importer = project.file): string | undefined {
  try {
    return createRequire(importer).resolve(id);
  } catch {
    return undefined;
  }
}
