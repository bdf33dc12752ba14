/** Gives the declarations a path for each name that a user's project could not resolve. */
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { posix, sep } from 'node:path';

import { BUNDLED_TYPES } from './testing-library-declarations';

const FOLDER = 'dist/types';

const LIST = /^(import|export) (type )?\{([^}]*)\} from '(.+)';$/gm;

/** The items of a list in braces, each with the name that its module exports. */
function itemsOf(list: string): [name: string, item: string][] {
  const items = list.split(',').map((item) => item.trim());
  return items.filter(Boolean).map((item) => [/^(?:type )?(\w+)/.exec(item)?.[1] ?? item, item]);
}

/** Where each name of `#core` is declared. Through the door, a user's compiler would read it all. */
async function readCoreDoor(): Promise<Map<string, string>> {
  const door = await readFile(`${FOLDER}/src/internal.d.ts`, 'utf8');
  return new Map(
    [...door.matchAll(LIST)].flatMap(([, , , list = '', path = '']) =>
      itemsOf(list).map(([name]) => [name, posix.join('src', path)] as const),
    ),
  );
}

function resolveIn(file: string, text: string, core: Map<string, string>): string {
  const to = (path = 'src/internal'): string =>
    `'./${posix.relative(posix.dirname(file), path)}.js'`;
  return text
    .replace(LIST, (written, verb: string, kind = '', list: string, id: string) => {
      if (id !== '#core') return written;
      const lines = itemsOf(list).map(([name, item]) => `{ ${item} } from ${to(core.get(name))};`);
      return lines.map((line) => `${verb} ${kind}${line}`).join('\n');
    })
    .replace(
      /import\("#core"\)\.(\w+)/g,
      (_, name: string) => `import(${to(core.get(name))}).${name}`,
    )
    .replace(/(?<=from |import\()(['"])(.+?)\1/g, (written, _, id: string) => {
      // A bundled copy must do without React DOM's types. Furrow's own files may name them.
      const isOwn = id.startsWith('react-dom') && !file.startsWith('bundled/');
      return isOwn || !BUNDLED_TYPES[id] ? written : to(BUNDLED_TYPES[id]);
    });
}

export async function resolveDeclarationPaths(): Promise<void> {
  const core = await readCoreDoor();
  const names = await readdir(FOLDER, { recursive: true });
  for (const name of names.filter((each) => /\.d\.m?ts$/.test(each))) {
    const file = posix.join(...name.split(sep));
    const before = await readFile(`${FOLDER}/${file}`, 'utf8');
    const after = resolveIn(file, before, core);
    if (after !== before) await writeFile(`${FOLDER}/${file}`, after);
  }
}
