import { readdir, readFile, writeFile } from 'node:fs/promises';
import { posix, sep } from 'node:path';

const FOLDER = 'dist/types/adapters';
const DOOR = 'dist/types/src/internal.js';

/** `#core` means something only to this repository's tsconfig, so the declarations get its path. */
export async function resolvePrivateDoor(): Promise<void> {
  const names = await readdir(FOLDER, { recursive: true });
  for (const name of names.filter((each) => /\.d\.m?ts$/.test(each))) {
    const file = posix.join(FOLDER, ...name.split(sep));
    const door = posix.relative(posix.dirname(file), DOOR);
    await writeFile(file, (await readFile(file, 'utf8')).replace(/(['"])#core\1/g, `'${door}'`));
  }
}
