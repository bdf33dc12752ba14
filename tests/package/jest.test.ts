import { expectIsolation } from './scratch/isolation';
import { BABEL, REACT, TESTING_LIBRARY, TYPESCRIPT } from './scratch/packages';
import { expectMissingMembersNamed } from './scratch/page';
import { tarball } from './scratch/places';
import { Project } from './scratch/project';
import { runJest } from './scratch/runners';
import { COMPILERS, typeErrors } from './scratch/type-check';

const ESM = { extensionsToTreatAsEsm: ['.ts', '.tsx'] };
const JSDOM = { testEnvironment: 'jsdom' };
const STAND_IN = { testEnvironment: 'furrow/environment' };
const LEGACY_TIMERS = { fakeTimers: { legacyFakeTimers: true } };
const RESETS = { resetModules: true, resetMocks: true, restoreMocks: true };
const tsJest = (options: object) => ({ transform: { '\\.tsx?$': ['ts-jest', options] } });

const TSCONFIG = {
  strict: true,
  esModuleInterop: true,
  jsx: 'react-jsx',
  target: 'ES2022',
  types: ['node', 'furrow/jest'],
};

const SETUPS = {
  'Babel, CommonJS': {},
  'Babel, CommonJS, jsdom': JSDOM,
  'Babel, CommonJS, the stand-in page, legacy fake timers': { ...STAND_IN, ...LEGACY_TIMERS },
  'Babel, ES modules': ESM,
  'Babel, ES modules, jsdom, legacy fake timers': { ...ESM, ...JSDOM, ...LEGACY_TIMERS },
  'ts-jest, CommonJS': tsJest({}),
  "ts-jest's preset": { preset: 'ts-jest', setupFilesAfterEnv: ['furrow/jest'] },
  'ts-jest, ES modules, jsdom': {
    ...ESM,
    ...JSDOM,
    ...tsJest({
      useESM: true,
      tsconfig: { ...TSCONFIG, module: 'ESNext', moduleResolution: 'bundler' },
    }),
  },
  'resetModules, resetMocks and restoreMocks': RESETS,
  'legacy fake timers, resetModules and restoreMocks': { ...RESETS, ...LEGACY_TIMERS },
  'fake timers that are on from the start': { fakeTimers: { enableGlobally: true } },
  'no injected globals': { injectGlobals: false },
};

const JEST_DOM = '@testing-library/jest-dom/jest-globals';

describe.each([
  { major: 29, manager: 'pnpm' },
  { major: 30, manager: 'npm' },
] as const)('Jest $major, installed with $manager', ({ major, manager }) => {
  const project = new Project(`jest-${major}`);
  const run = (folders: string[], config: object = {}, ...flags: string[]) =>
    runJest(project, { preset: 'furrow', roots: folders, ...config }, ...flags);

  beforeAll(async () => {
    const jest = ['jest', 'jest-environment-jsdom', '@jest/globals', '@types/jest'];
    const tools = [...jest.map((name) => `${name}@${major}`), 'ts-jest@29', '@types/node@20'];
    const packages = [tarball(), TYPESCRIPT, ...tools, ...BABEL, ...REACT, ...TESTING_LIBRARY];
    await project[`${manager}Install`](...packages);
    project.copy('tests/package/fixtures', '.');
    project.copy('babel.config.js');
    project.write({ 'tsconfig.json': { compilerOptions: TSCONFIG } });
  });

  test.each(Object.entries(SETUPS))('runs with %s', async (_name, config) => {
    expect((await run(['suite'], config)).failed).toEqual({});
  });

  test('works with the modules that a test loads after `jest.resetModules()`', async () => {
    expect((await run(['jest-only'], RESETS)).failed).toEqual({});
  });

  test.each(['node', 'jsdom'])('keeps a bad test from the next one, in %s', async (environment) => {
    const report = await run(
      ['isolation'],
      { testEnvironment: environment },
      '--detectOpenHandles',
    );
    expectIsolation(report);
    expect(report.output).not.toMatch(/open handle|did not exit/);
  });

  test('runs each test once across shards, in random order, and leaves no handle open', async () => {
    const flags = ['--randomize', '--detectOpenHandles'];
    const whole = await run(['suite']);
    const first = await run(['suite'], {}, '--shard=1/2', ...flags);
    const second = await run(['suite'], {}, '--shard=2/2', ...flags);

    expect({ ...first.failed, ...second.failed }).toEqual({});
    expect([...first.passed, ...second.passed].toSorted()).toEqual(whole.passed.toSorted());
    expect(first.output + second.output).not.toMatch(/open handle|did not exit/);
  });

  test.each([
    ['first', { preset: undefined, setupFilesAfterEnv: [JEST_DOM, 'furrow/jest'] }],
    ['last', { setupFilesAfterEnv: [JEST_DOM] }],
  ])('works beside React Testing Library, with jest-dom registered %s', async (_order, config) => {
    expect((await run(['beside'], { ...JSDOM, ...config })).failed).toEqual({});
  });

  describe('furrow/environment', () => {
    test.each([
      ['CommonJS', {}],
      ['ES modules', ESM],
      ['modules that are reset', RESETS],
    ])(
      'gives each file a page of its own, and leaves nothing open, with %s',
      async (_name, config) => {
        const report = await run(['page'], { ...STAND_IN, ...config }, '--detectOpenHandles');
        expect(report.failed).toEqual({});
        expect(report.output).not.toMatch(/open handle|did not exit/);
      },
    );

    test("comes before a project's set-up files, takes a `url`, and needs no preset", async () => {
      project.write({
        'address/early.js':
          'globalThis.early = location.href; new MessageChannel().port1.onmessage = () => {};',
        'address/url.test.js': "test('url', () => expect(early).toBe('https://shop.test/tea'));",
      });
      const config = {
        ...STAND_IN,
        preset: undefined,
        setupFiles: ['./address/early.js'],
        testEnvironmentOptions: { url: 'https://shop.test/tea' },
      };
      expect((await run(['address'], config)).passed).toEqual(['url']);
    });

    test('lets a file choose another environment, and names a member that it lacks', async () => {
      const report = await run(['page-choice'], { ...STAND_IN, preset: undefined });
      expect(report.passed).toHaveLength(2);
      expectMissingMembersNamed(report, 'jest');
    });
  });

  test('names a member that the page of `mockDocument()` lacks', async () => {
    project.write({ 'mock.js': "require('furrow/dom').mockDocument();" });
    expectMissingMembersNamed(
      await run(['page-choice'], { setupFilesAfterEnv: ['./mock.js'] }, 'broken'),
      'jest',
    );
  });

  test('says where `furrow/jest` belongs when it is loaded too early', async () => {
    const { failed } = await run(['jest-only'], { setupFiles: ['furrow/jest'] });
    expect(Object.values(failed)).toEqual([expect.stringContaining('under `setupFilesAfterEnv`')]);
  });

  describe.each([
    { name: '@types/jest', types: ['jest'], runner: '', jestDom: '@testing-library/jest-dom' },
    {
      name: '@jest/globals',
      types: [],
      runner: "import { expect } from '@jest/globals';",
      jestDom: JEST_DOM,
    },
  ])('matcher types for $name', ({ types, runner, jestDom }) => {
    const check = (files: string[], libraries: string[], compiler?: string) => {
      for (const file of files) project.write({ [file]: runner + project.read(`types/${file}`) });
      return typeErrors(project, files, { types: ['node', ...types, ...libraries] }, compiler);
    };
    const both = ['matchers.tsx', 'jest-dom.tsx'];

    test('compile alone', async () => {
      expect(await check(['matchers.tsx'], ['furrow/jest'])).toBe('');
    });

    test("compile before and after jest-dom's", async () => {
      expect(await check(both, ['furrow/jest', jestDom])).toBe('');
      expect(await check(both, [jestDom, 'furrow/jest'], COMPILERS.own)).toBe('');
    });
  });
});
