/**
 * jest-dom and RNTL add their matchers to a runner's interface by `extends`. Where two bases give one
 * name different types, TypeScript reports an error and keeps the first. A member of the interface
 * itself overrides both, so the build writes out what `extends FurrowMatchers<…>` stands for.
 */
import { readFile, writeFile } from 'node:fs/promises';

const SOURCE = 'dist/types/src/matchers/matcher-types.d.ts';
const RUNNERS = ['jest', 'vitest'].map((name) => `dist/types/adapters/${name}/index.d.ts`);

const DEFINITION = /^(.*)export interface FurrowMatchers<[^>]*> \{\n(.*?)^\}/ms;
const USE = /extends FurrowMatchers<(\w+), (\w+)> \{\s*\}/g;

export async function writeOutMatchers(): Promise<void> {
  const [, preamble, members] = DEFINITION.exec(await readFile(SOURCE, 'utf8')) ?? [];
  if (!preamble || !members) throw new Error(`${SOURCE} does not define FurrowMatchers.`);
  const imports = preamble.replaceAll("from '.", "from '../../src/matchers/.");

  for (const path of RUNNERS) {
    const declarations = (await readFile(path, 'utf8')).replace(
      USE,
      (_use, returned: string, subject: string) =>
        `{\n${members.replace(/\bReturn\b/g, returned).replace(/\bSubject\b/g, subject)}}`,
    );
    await writeFile(path, imports + declarations);
  }
}
