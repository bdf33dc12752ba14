import { readdirSync } from 'node:fs';

import { tarball, tool } from './scratch/places';
import { Project } from './scratch/project';

let project: Project;

beforeAll(async () => {
  project = await Project.borrowing('tarball');
});

test('publint finds nothing', async () => {
  const { output } = await project.run(tool('publint'), 'run', tarball(), '--strict');
  expect(output).toContain('All good!');
});

test('@arethetypeswrong/cli finds nothing', async () => {
  const { output } = await project.run(tool('attw'), tarball(), '--no-definitely-typed');
  expect(output).toContain('No problems found');
});

test('it holds the build and the licence, and no source or test', () => {
  const files = readdirSync(project.path('node_modules/furrow')).filter(
    (name) => name !== 'README.md',
  );
  expect(files).toEqual(['LICENSE', 'dist', 'jest.preset.d.ts', 'jest.preset.js', 'package.json']);
});

test('bundled packages have the text of their licences in the notices', () => {
  const [, ...notices] = project.read('node_modules/furrow/dist/NOTICES.txt').split(/^== /m);
  const names = notices.map((notice) => notice.split(' ')[0]);

  expect(names.filter((name) => name === 'react-reconciler')).toHaveLength(5);
  expect(names).toEqual(
    expect.arrayContaining(['aria-query', 'pretty-format', 'css-select', 'dom-accessibility-api']),
  );
  expect(notices.filter((notice) => !/copyright/i.test(notice))).toEqual([]);
});
