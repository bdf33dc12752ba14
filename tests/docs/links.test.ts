import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const CHECKOUT = join(__dirname, '../..');

const PAGES = [
  'README.md',
  ...readdirSync(join(CHECKOUT, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join('docs', name)),
];

const proseOf = (page: string) =>
  readFileSync(join(CHECKOUT, page), 'utf8').replace(/^```.*?^```$/gms, '');

/** As GitHub makes them from the headings. */
const anchorsOf = (page: string) =>
  (proseOf(page).match(/(?<=^#+ ).*/gm) ?? []).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );

const linksOf = (page: string) =>
  (proseOf(page).match(/(?<=\]\()(?!https?:)[^)]+/g) ?? []).map((text) => {
    const [path, anchor] = text.split('#');
    return { text, anchor, file: path ? join(dirname(page), path) : page };
  });

test.each(PAGES)('each link of %s leads to a file, and to a heading in it', (page) => {
  const broken = linksOf(page).filter(
    ({ file, anchor }) =>
      !existsSync(join(CHECKOUT, file)) || (anchor && !anchorsOf(file).includes(anchor)),
  );
  expect(broken.map(({ text }) => text)).toEqual([]);
});

test('each page is in the index, or in that of migrations', () => {
  const listed = ['README.md', 'docs/migration.md'].flatMap(linksOf).map(({ file }) => file);
  expect(PAGES.filter((page) => !listed.includes(page))).toEqual(['README.md']);
});
