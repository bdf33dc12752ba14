/**
 * All code ships once, as CommonJS chunks that the entries share. The ES module entries only
 * re-export those, so that `import` and `require` meet the same state.
 */
import { writeFile } from 'node:fs/promises';
import { basename } from 'node:path';

import { build, transform } from 'esbuild';

import { ariaNames } from './aria-names';
import { ARIA_SOURCE, ariaTables } from './aria-tables';
import { ENTRIES } from './entries';
import { PROLOGUE } from './prologue';

export interface Bundled {
  /** Every file that went into a chunk. */
  inputs: string[];
  exportsByEntry: Map<string, string[]>;
}

const EXTERNAL = ['react', 'react-dom', 'react-native', 'fetch-mock', 'vitest', '@jest/globals'];

export async function buildBundles(): Promise<Bundled> {
  // esbuild splits only ES modules into chunks, so each chunk is converted afterwards.
  const { outputFiles, metafile } = await build({
    entryPoints: ENTRIES.map(({ name, source }) => ({ in: source, out: name })),
    outdir: 'dist',
    outExtension: { '.js': '.cjs' },
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    mainFields: ['module', 'main'],
    external: EXTERNAL,
    plugins: [ariaNames, ariaTables],
    metafile: true,
    write: false,
  });

  const exportsByEntry = new Map<string, string[]>();
  for (const { path, text } of outputFiles) {
    const name = basename(path, '.cjs');
    const entry = ENTRIES.find((candidate) => candidate.name === name);
    const names = metafile.outputs[`dist/${name}.cjs`]?.exports ?? [];
    if (entry) exportsByEntry.set(name, names);

    if (entry?.isModule) {
      await writeFile(`dist/${name}.mjs`, text);
      await writeFile(path, `require('./${name}.mjs');\n`);
      continue;
    }
    const { code } = await transform(text, { format: 'cjs', platform: 'node', target: 'node20' });
    await writeFile(path, PROLOGUE + code);
    if (entry) await writeFile(`dist/${name}.mjs`, moduleEntry(name, names));
  }
  return { inputs: [...Object.keys(metafile.inputs), ARIA_SOURCE], exportsByEntry };
}

function moduleEntry(name: string, names: string[]): string {
  const file = `'./${name}.cjs'`;
  if (names.length === 0) return `import ${file};\n`;

  const named = names.filter((exported) => exported !== 'default').join(', ');
  // The default import of a CommonJS file is its whole `exports`, or, in a bundler, its `default`.
  const fallback = `import entry from ${file};\nexport default entry.default ?? entry;\n`;
  return `export { ${named} } from ${file};\n${names.includes('default') ? fallback : ''}`;
}
