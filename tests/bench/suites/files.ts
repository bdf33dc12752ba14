/** Writes the test files of the suites that are larger than their sources. */
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

/** The folder, inside a suite's package, that holds them for the length of a run. */
export const GENERATED = 'generated';

const SECTIONS = 'Seeds Bulbs Herbs Tools Pots Soils Trees Vines Ferns Roses'.split(' ');

export function removeFiles(folder: string) {
  rmSync(join(folder, GENERATED), { recursive: true, force: true });
}

/** Six files for each of the application's ten sections. */
export function writeApplication(folder: string) {
  mkdirSync(join(folder, GENERATED));
  for (const file of readdirSync(join(folder, 'checks')).filter((name) => name.endsWith('.ts'))) {
    const source = readFileSync(join(folder, 'checks', file), 'utf8').replace('./', '../checks/');
    for (const section of SECTIONS) {
      const name = `${section}-${file.replace('.ts', '.test.ts')}`;
      writeFileSync(join(folder, GENERATED, name), source.replace('KIND', section));
    }
  }
}

/** The editor needs a real page, and the other two compare the pages, which is no kit's work. */
const LEFT_OUT = /tiptap|axe-random|probes/;

/** Three files for each kit. */
export function writeKits(folder: string) {
  const target = join(folder, GENERATED);
  cpSync(join(folder, 'suite'), target, {
    recursive: true,
    filter: (path) => !LEFT_OUT.test(basename(path)),
  });
  for (const file of readdirSync(target).filter((name) => name.includes('.test.'))) {
    for (const copy of [2, 3]) cpSync(join(target, file), join(target, `${copy}-${file}`));
  }
}
