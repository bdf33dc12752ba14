/** Gives the declarations a path for each name that a user's project could not resolve. */
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { posix, sep } from 'node:path';

import { BUNDLED_TYPES } from './testing-library-declarations';

const FOLDER = 'dist/types';

const PATHS: Record<string, string | undefined> = { '#core': 'src/internal', ...BUNDLED_TYPES };

export async function resolveDeclarationPaths(): Promise<void> {
  const names = await readdir(FOLDER, { recursive: true });
  for (const name of names.filter((each) => /\.d\.m?ts$/.test(each))) {
    const file = posix.join(...name.split(sep));
    const before = await readFile(`${FOLDER}/${file}`, 'utf8');
    const after = before.replace(/(?<=from |import\()(['"])(.+?)\1/g, (written, _, id: string) => {
      // A bundled copy must do without React DOM's types. Furrow's own files may name them.
      const path =
        id.startsWith('react-dom') && !file.startsWith('bundled/') ? undefined : PATHS[id];
      return path ? `'./${posix.relative(posix.dirname(file), path)}.js'` : written;
    });
    if (after !== before) await writeFile(`${FOLDER}/${file}`, after);
  }
}
