import { expectIsolation } from './scratch/isolation';
import { REACT, TESTING_LIBRARY, TYPESCRIPT } from './scratch/packages';
import { expectMissingMembersNamed } from './scratch/page';
import { tarball } from './scratch/places';
import { Project } from './scratch/project';
import { runVitest } from './scratch/runners';
import { COMPILERS, typeErrors } from './scratch/type-check';

const JEST_DOM = '@testing-library/jest-dom/vitest';

const SETUPS = {
  'no globals': {},
  'globals, in jsdom': { globals: true, environment: 'jsdom' },
  'happy-dom': { environment: 'happy-dom' },
  'threads, and mocks that are restored': { pool: 'threads', mockReset: true, restoreMocks: true },
  'a VM context for each file': { pool: 'vmThreads' },
  'files that share their modules': { isolate: false },
};

const project = new Project('vitest');
const run = (folder: string, config: object = {}) =>
  runVitest(project, { dir: folder, setupFiles: ['furrow/vitest'], ...config });

beforeAll(async () => {
  const tools = ['vitest@4', 'vite@8', 'jsdom@26', 'happy-dom@20', '@types/node@20', TYPESCRIPT];
  await project.npmInstall(tarball(), ...tools, ...REACT, ...TESTING_LIBRARY);
  project.copy('tests/package/fixtures', '.');
  project.write({
    'suite/runner.ts': "export * from 'vitest';\nexport { vi as mocks } from 'vitest';",
    'tsconfig.json': { compilerOptions: { jsx: 'react-jsx' } },
  });
});

test.each(Object.entries(SETUPS))('runs with %s', async (_name, config) => {
  expect((await run('suite', config)).failed).toEqual({});
});

test('loads from a set-up file that is CommonJS', async () => {
  project.write({ 'setup.cjs': "require('furrow/vitest');" });
  expect((await run('suite', { setupFiles: ['./setup.cjs'] })).failed).toEqual({});
});

describe('furrow/vitest/document', () => {
  const setupFiles = ['furrow/vitest/document', 'furrow/vitest'];

  test.each([{}, { isolate: false }, { pool: 'vmThreads' }])(
    'gives each file a clean page, with %j',
    async (config) => {
      expect((await run('page', { setupFiles, ...config })).failed).toEqual({});
    },
  );

  test('lets a file ask for jsdom, and names a member that it lacks', async () => {
    const report = await run('page-choice', { setupFiles, exclude: ['node.*'] });
    expect(report.passed).toHaveLength(1);
    expectMissingMembersNamed(report, 'vitest');
  });
});

test('ends the page of `mockDocument()` with its file, where files share their globals', async () => {
  const file = `import { mockDocument } from 'furrow/dom';
    const before = typeof document;
    mockDocument();
    test('page', () => expect([before, typeof document]).toEqual(['undefined', 'object']));`;
  project.write({ 'mocked/first.test.js': file, 'mocked/second.test.js': file });
  expect((await run('mocked', { isolate: false, globals: true })).passed).toHaveLength(2);
});

test('headlines a failed `toBe` on elements by their tags', async () => {
  project.write({
    'headline/tags.test.jsx': `import { render } from 'furrow/dom';
      test('tags', () => {
        const { root } = render(<p id="a"><b id="b" title={'long '.repeat(9)}>Some text</b></p>);
        expect(() => expect(root).toBe(root.findOne('b'))).toThrow(
          'expected <p id="a" /> to be <b id="b" …>',
        );
      });`,
  });
  const { passed, failed } = await run('headline', { globals: true });
  expect([passed.length, failed]).toEqual([1, {}]);
});

test('keeps a bad test from the next one', async () => {
  expectIsolation(await run('isolation'));
});

test.each([
  ['first', [JEST_DOM, 'furrow/vitest']],
  ['last', ['furrow/vitest', JEST_DOM]],
])(
  'works beside React Testing Library, with jest-dom registered %s',
  async (_order, setupFiles) => {
    const config = { environment: 'jsdom', setupFiles, sequence: { setupFiles: 'list' } };
    expect((await run('beside', config)).failed).toEqual({});
  },
);

describe('matcher types', () => {
  const check = (files: string[], libraries: string[], compiler?: string) => {
    const runner = "import { expect } from 'vitest';";
    for (const file of files) project.write({ [file]: runner + project.read(`types/${file}`) });
    const options = { module: 'preserve', target: 'ESNext', types: ['node', ...libraries] };
    return typeErrors(project, files, options, compiler);
  };
  const both = ['matchers.tsx', 'jest-dom.tsx'];

  test('compile alone', async () => {
    expect(await check(['matchers.tsx'], ['furrow/vitest'])).toBe('');
  });

  test("compile before and after jest-dom's", async () => {
    expect(await check(both, ['furrow/vitest', JEST_DOM])).toBe('');
    expect(await check(both, [JEST_DOM, 'furrow/vitest'], COMPILERS.own)).toBe('');
  });
});
