import { readdir, readFile, writeFile } from 'node:fs/promises';

/** Writes the licence of each package that one of `inputs` belongs to. */
export async function writeNotices(inputs: string[]): Promise<void> {
  const folders = inputs.flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  const notices = await Promise.all([...new Set(folders)].map((folder) => noticeFor(folder)));
  const heading = 'This folder holds code or data from the packages below.';
  await writeFile('dist/NOTICES.txt', `${[heading, ...notices.toSorted()].join('\n\n\n')}\n`);
}

async function noticeFor(folder: string): Promise<string> {
  const manifest = await readFile(`${folder}/package.json`, 'utf8');
  const { name, version, license } = JSON.parse(manifest) as Record<string, string>;
  const file = (await readdir(folder)).find((candidate) => /^licen[cs]e/i.test(candidate));
  const text = file ? await readFile(`${folder}/${file}`, 'utf8') : `Licence: ${license}`;
  return `== ${name} ${version} ==\n\n${text.trim()}`;
}
