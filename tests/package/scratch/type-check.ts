import { tool } from './places';
import type { Project } from './project';

/** The checkout's TypeScript 7, and the older one that a project installs for itself. */
export const COMPILERS = { checkout: tool('tsc'), own: 'node_modules/.bin/tsc' };

const STRICT = {
  strict: true,
  skipLibCheck: false,
  noEmit: true,
  target: 'ES2022',
  module: 'nodenext',
  jsx: 'react-jsx',
  types: [],
};

/** What the compiler has to say about `files` and every declaration that they load. */
export async function typeErrors(
  project: Project,
  files: string[],
  options: object = {},
  compiler = COMPILERS.checkout,
): Promise<string> {
  project.write({ 'tsconfig.check.json': { compilerOptions: { ...STRICT, ...options }, files } });
  const { output } = await project.attempt(compiler, '--project', 'tsconfig.check.json');
  return output;
}
