import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

import { CHECKOUT } from './places';
import { RECIPES_PAGE } from './recipes';

export interface Example {
  /** It names the page and the line: `web/mocks-12.test.tsx`. */
  file: string;
  code: string;
  isTest: boolean;
  kind: keyof typeof KINDS;
}

/** The first pattern that one of its imports matches says where an example runs. */
const KINDS = {
  native: /^(furrow\/native|furrow\/compat\/rntl|react-native$)/,
  vitest: /^vitest$/,
  node: /^node:test$/,
  web: /^/,
};

const BLOCK = /^( *)```(tsx?)\n(.*?)^\1```$/gms;

/** Every `ts` and `tsx` block of the README and the manual, but for the recipes, which are whole projects. */
export function readExamples(): Example[] {
  const pages = ['.', 'docs', 'docs/migration'].flatMap((folder) =>
    readdirSync(join(CHECKOUT, folder)).map((name) => join(folder, name)),
  );
  return pages
    .filter((page) => /^(README|docs\/.*)\.md$/.test(page) && page !== RECIPES_PAGE)
    .flatMap(examplesOn);
}

function examplesOn(page: string): Example[] {
  const text = readFileSync(join(CHECKOUT, page), 'utf8');
  return [...text.matchAll(BLOCK)].map(({ index, 2: extension, 3: code = '' }) => {
    const line = text.slice(0, index).split('\n').length + 1;
    const imports = code.match(/(?<=(?:from|import) ')[^']+/g) ?? [];
    const [kind = 'web'] =
      Object.entries(KINDS).find(([, pattern]) => imports.some((name) => pattern.test(name))) ?? [];
    const isTest = /(?<![.\w])(test|it)(\.each)?\(/.test(code);
    const name = page.replace(/^docs\/|\.md$/g, '').replace('/', '-');
    const file = `${kind}/${name}-${line}${isTest ? '.test' : ''}.${extension}`;
    return { file, code, isTest, kind: kind as Example['kind'] };
  });
}
