import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { promisify } from 'node:util';

import { resolveDeclarationPaths } from './declaration-paths';
import { ENTRIES, type Entry } from './entries';
import { completeFetchMock } from './fetch-mock-declarations';
import { writeOutMatchers } from './matcher-declarations';
import { copyBundledTypes, declareTestingLibrary } from './testing-library-declarations';

/** One set of declarations, and for each entry a file of either module kind that re-exports it. */
export async function buildDeclarations(exportsByEntry: Map<string, string[]>): Promise<void> {
  const tsc = 'node_modules/typescript/bin/tsc';
  await promisify(execFile)(process.execPath, [tsc, '--project', 'tsconfig.build.json']);
  await Promise.all([writeOutMatchers(), completeFetchMock(), copyBundledTypes()]);
  await resolveDeclarationPaths();

  for (const entry of ENTRIES) {
    const [forImport, forRequire] = entryDeclarations(entry, exportsByEntry.get(entry.name) ?? []);
    await writeFile(`dist/${entry.name}.d.mts`, forImport);
    await writeFile(`dist/${entry.name}.d.cts`, forRequire);
  }
  await declareTestingLibrary();
}

function entryDeclarations({ name, source, isModule }: Entry, values: string[]): [string, string] {
  const file = `'./types/${source.replace(/ts$/, 'js')}'`;
  const all = `export * from ${file};\n`;
  // Before TypeScript 5.8, CommonJS declarations cannot import those of an ES module.
  if (isModule) return [all, `/// <reference path="./${name}.d.mts" />\nexport {};\n`];
  if (!values.includes('default')) return [all, all];

  return [
    // What a default import of CommonJS gives depends on the user's `module` option. This does not.
    `${all}import entry = require(${file});\nexport default entry.default;\n`,
    // With `default` alone here, @arethetypeswrong/cli takes it for the only export.
    `${all}export { ${values.join(', ')} } from ${file};\n`,
  ];
}
