import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { promisify } from 'node:util';

import { ENTRIES } from './entries';
import { writeOutMatchers } from './matcher-declarations';

/** One set of declarations, and for each entry a file of either module kind that re-exports it. */
export async function buildDeclarations(exportsByEntry: Map<string, string[]>): Promise<void> {
  const tsc = 'node_modules/typescript/bin/tsc';
  await promisify(execFile)(process.execPath, [tsc, '--project', 'tsconfig.build.json']);
  await writeOutMatchers();

  for (const { name, source, isModule } of ENTRIES) {
    const file = `'./types/${source.replace(/ts$/, 'js')}'`;
    const named = `export * from ${file};\n`;
    const hasDefault = exportsByEntry.get(name)?.includes('default');
    const forImport = `import entry from ${file};\ndeclare const value: typeof entry.default;\nexport default value;\n`;
    const forRequire = `export { default } from ${file};\n`;
    // Before TypeScript 5.8, CommonJS declarations cannot import those of an ES module.
    const reference = `/// <reference path="./${name}.d.mts" />\nexport {};\n`;

    await writeFile(`dist/${name}.d.mts`, named + (hasDefault ? forImport : ''));
    await writeFile(
      `dist/${name}.d.cts`,
      isModule ? reference : named + (hasDefault ? forRequire : ''),
    );
  }
}
