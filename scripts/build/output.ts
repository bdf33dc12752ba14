/** The form of the emitted files, which Jest loads again for each test file. */
import { writeFile } from 'node:fs/promises';

import { build, type TransformOptions } from 'esbuild';

/** Built-ins that no test replaces. Timers, `Date`, `Promise` and `console` are not among them. */
const BUILT_INS =
  'Array, Boolean, Map, Math, Number, Object, Proxy, Reflect, RegExp, Set, String, Symbol, WeakMap, WeakSet';

/**
 * The start of each CommonJS file. In Jest's sandbox, each read of a global is a call into Node that
 * V8 cannot cache, so the built-ins are read once.
 */
export const PROLOGUE = `'use strict';\nvar { ${BUILT_INS} } = globalThis;\n`;

/** Names stay, for readable stacks. */
export const COMPACT = {
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 160,
  target: 'node20',
} satisfies TransformOptions;

/** Below this many characters, a file compiles in less time than it takes to load a second one. */
const LARGE = 16_000;

/** Packages that are given only text, and whose objects no test gets to see. */
const STATELESS = ['cssstyle', 'postcss-safe-parser'];

export async function buildLoader(): Promise<void> {
  const entryPoints = ['src/environment/load-code.ts'];
  await build({ entryPoints, outfile: 'dist/load-code.cjs', format: 'cjs', platform: 'node' });
}

/**
 * Writes `dist/${name}.cjs`. Large code goes in a file of its own, which that one loads in a way that
 * V8 can cache. `names` are the exports that an ES module may import.
 */
export async function writeCommonJs(
  name: string,
  code: string,
  names: string[] = [],
): Promise<void> {
  if (code.length < LARGE) return writeFile(`dist/${name}.cjs`, code);

  const loader = STATELESS.includes(name) ? 'loadOnce' : 'loadCode';
  const load = `module.exports = require('./load-code.cjs').${loader}('./${name}.code.cjs');\n`;
  // Node finds the names by reading this line.
  const named = names.filter((each) => each !== 'default').join(', ');
  const annotation = named && `0 && (module.exports = { ${named} });\n`;
  // And @arethetypeswrong/cli finds a default export by reading these.
  const byDefault = names.includes('default')
    ? '0 && (exports.__esModule = true);\n0 && (exports.default = 0);\n'
    : '';
  await writeFile(`dist/${name}.code.cjs`, code);
  await writeFile(`dist/${name}.cjs`, load + annotation + byDefault);
}
