/**
 * jest-dom and RNTL add their matchers to a runner's interface by `extends`. Where two bases give one
 * name different types, TypeScript reports an error and keeps the first. A member of the interface
 * itself overrides both, so the build writes out what `extends FurrowMatchers<…>` stands for.
 */
import { readFile, writeFile } from 'node:fs/promises';
import { posix } from 'node:path';

const SOURCE = 'dist/types/src/matchers/matcher-types.d.ts';
const RUNNERS = [
  'dist/types/adapters/runners/jest/index.d.ts',
  'dist/types/adapters/runners/vitest/index.d.mts',
];

/** For the interface that has no parameter for its subject. A member can name `this`; `extends` cannot. */
const SUBJECTS: Record<string, string> = { unknown: "import('./subject.mjs').SubjectOf<this>" };

const DEFINITION = /^(.*)export interface FurrowMatchers<[^>]*> \{\n(.*?)^\}/ms;
const IMPORT = /^import type \{ FurrowMatchers \}.*\n/m;
const USE = /extends FurrowMatchers<(\w+), (\w+)> \{\s*\}/g;

export async function writeOutMatchers(): Promise<void> {
  const [, preamble, members] = DEFINITION.exec(await readFile(SOURCE, 'utf8')) ?? [];
  if (!preamble || !members) throw new Error(`${SOURCE} does not define FurrowMatchers.`);

  const movedPreamble = preamble.replace(
    /(?<=from ')\.[^']*/g,
    (path) => `${posix.join('../../../src/matchers', path)}.js`,
  );
  const body = (_use: string, returned: string, subject: string): string =>
    `{\n${members.replace(/\bReturn\b/g, returned).replace(/\bSubject\b/g, SUBJECTS[subject] ?? subject)}}`;

  for (const path of RUNNERS) {
    const declarations = await readFile(path, 'utf8');
    await writeFile(path, movedPreamble + declarations.replace(IMPORT, '').replace(USE, body));
  }
}
