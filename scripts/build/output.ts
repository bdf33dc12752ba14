/** The form of the emitted files, which Jest compiles again for each test file. */
import type { TransformOptions } from 'esbuild';

/** Built-ins that no test replaces. Timers, `Date`, `Promise` and `console` are not among them. */
const BUILT_INS =
  'Array, Boolean, Map, Math, Number, Object, Reflect, Set, String, Symbol, WeakMap';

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
