import { readFileSync } from 'node:fs';
import { join } from 'node:path';

import { CHECKOUT } from './places';

export const RECIPES_PAGE = 'docs/recipes.md';

/** The files of each recipe, by its heading. Each code block is a file, named in its first line. */
export function readRecipes(): Record<string, Record<string, string>> {
  const [, ...sections] = readFileSync(join(CHECKOUT, RECIPES_PAGE), 'utf8').split(/^## /m);
  return Object.fromEntries(sections.map((text) => [text.split('\n')[0], filesIn(text)]));
}

function filesIn(section: string): Record<string, string> {
  const blocks = [...section.matchAll(/^```\w*\n(.*?)^```$/gms)];
  return Object.fromEntries(
    blocks.map(([, code = '']) => {
      const [, file] = /^\/\/ (\S+)\n/.exec(code) ?? [];
      if (!file) throw new Error(`This block of ${RECIPES_PAGE} names no file:\n${code}`);
      return [file, code];
    }),
  );
}
