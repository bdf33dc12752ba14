/**
 * All code ships once, as CommonJS chunks that the entries share. The ES module entries only
 * re-export those, so that `import` and `require` meet the same state.
 */
import { writeFile } from 'node:fs/promises';
import { basename } from 'node:path';

import { build, transform, type BuildOptions } from 'esbuild';

import { ariaNames } from './aria-names';
import { ARIA_SOURCE, ariaTables } from './aria-tables';
import { LATE_FOLDERS, LATE_PACKAGES, latePackages, wholeCore } from './chunking';
import { cssParser } from './css-parser';
import { ENTRIES } from './entries';
import { COMPACT, PROLOGUE, writeCommonJs } from './output';
import { testingLibraryImports } from './testing-library';

export interface Bundled {
  /** Every file that went into a chunk. */
  inputs: string[];
  exportsByEntry: Map<string, string[]>;
}

const EXTERNAL = [
  'react',
  'react-dom',
  'react-native',
  'next',
  'fetch-mock',
  'vitest',
  '#vitest-set-up',
  '@jest/globals',
  'enzyme',
  './enzyme-fluent.cjs',
];

/** The one file with an export that changes. Its chunk keeps the getters. */
const LIVE_SOURCE = 'adapters/compat/rntl/screen.ts';

const AS_DEFAULT = '\nmodule.exports = Object.assign(module.exports.default, module.exports);\n';

const COMMON = {
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  bundle: true,
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  metafile: true,
  write: false,
} satisfies BuildOptions;

/** Returns the files that were read. */
export async function buildLatePackages(): Promise<string[]> {
  const { outputFiles, metafile } = await build({
    ...COMMON,
    entryPoints: [
      ...LATE_PACKAGES.map((name) => ({ in: name, out: name })),
      ...Object.entries(LATE_FOLDERS).map(([out, folder]) => ({ in: `${folder}/index.ts`, out })),
    ],
    format: 'cjs',
    banner: { js: PROLOGUE },
    plugins: [ariaNames, cssParser],
  });
  for (const { path, text } of outputFiles) await writeCommonJs(basename(path, '.cjs'), text);
  return Object.keys(metafile.inputs);
}

export async function buildBundles(): Promise<Bundled> {
  // esbuild splits only ES modules into chunks, so each chunk is converted afterwards.
  const { outputFiles, metafile } = await build({
    ...COMMON,
    entryPoints: ENTRIES.map(({ name, source }) => ({ in: source, out: name })),
    splitting: true,
    format: 'esm',
    external: EXTERNAL,
    plugins: [ariaTables, latePackages, testingLibraryImports, wholeCore],
  });

  const exportsByEntry = new Map<string, string[]>();
  for (const { path, text } of outputFiles) {
    const name = basename(path, '.cjs');
    const entry = ENTRIES.find((candidate) => candidate.name === name);
    const { exports: names = [], inputs = {} } = metafile.outputs[`dist/${name}.cjs`] ?? {};
    if (entry) exportsByEntry.set(name, names);

    if (entry?.isModule) {
      await writeFile(`dist/${name}.mjs`, text);
      await writeFile(path, `require('./${name}.mjs');\n`);
      continue;
    }
    // In compact code, @arethetypeswrong/cli cannot see that a default export is a true one.
    const form = names.includes('default') ? { target: COMPACT.target } : COMPACT;
    const source = entry || LIVE_SOURCE in inputs ? text : withPlainExports(text);
    const { code } = await transform(source, { ...form, format: 'cjs', platform: 'node' });
    await writeCommonJs(name, PROLOGUE + code + (entry?.isItsDefault ? AS_DEFAULT : ''), names);
    if (entry) await writeFile(`dist/${name}.mjs`, moduleEntry(name, names));
  }
  return { inputs: [...Object.keys(metafile.inputs), ARIA_SOURCE], exportsByEntry };
}

/** esbuild would export through getters, which each load of a chunk and each call into it pay for. */
function withPlainExports(chunk: string): string {
  return chunk.replace(/^export \{\n([\w$,\s]*)\};$/m, (_list, names: string) => {
    return `module.exports = { ${names.replaceAll(/([\w$]+) as ([\w$]+)/g, '$2: $1')} };`;
  });
}

function moduleEntry(name: string, names: string[]): string {
  const file = `'./${name}.cjs'`;
  if (names.length === 0) return `import ${file};\n`;

  const named = names.filter((exported) => exported !== 'default').join(', ');
  // The default import of a CommonJS file is its whole `exports`, or, in a bundler, its `default`.
  const fallback = `import entry from ${file};\nexport default entry.default ?? entry;\n`;
  return `export { ${named} } from ${file};\n${names.includes('default') ? fallback : ''}`;
}
