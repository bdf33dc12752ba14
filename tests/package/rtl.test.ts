/** Suites for React Testing Library run on the packed Furrow, through one line of configuration. */
import { rmSync } from 'node:fs';

import { BABEL, REACT, TYPESCRIPT } from './scratch/packages';
import { tarball } from './scratch/places';
import { Project } from './scratch/project';
import { runJest, runVitest, type Report } from './scratch/runners';
import { COMPILERS, typeErrors } from './scratch/type-check';

const SUITE = 'tests/compat/rtl/suite';
const preset = 'furrow/compat/rtl';
const PLUGIN = ['furrow/compat/rtl/vite'];
const OLD_PACKAGES = ['dom@10', 'jest-dom@~6.9', 'react@16', 'user-event@14'].map(
  (name) => `@testing-library/${name}`,
);

const tools = new Project('rtl');

beforeAll(() =>
  tools.npmInstall(
    'jest@30',
    'jest-environment-jsdom@30',
    'vitest@4',
    'vite@8',
    'jsdom@26',
    ...BABEL,
  ),
);

async function projectWith(...packages: string[]) {
  const project = new Project('app', tools.folder);
  await project.npmInstall(tarball(), ...packages);
  project.copy('babel.config.js');
  project.write({ 'tsconfig.json': { compilerOptions: { jsx: 'react-jsx' } } });
  return project;
}

type Runner = (project: Project, isFace: boolean, environment?: string) => Promise<Report>;

const RUNNERS: Record<string, Runner> = {
  Jest(project, isFace, testEnvironment) {
    const config = { testMatch: ['**/*.suite.tsx'], testEnvironment, ...(isFace && { preset }) };
    return runJest(project, config, `--ci=${isFace}`);
  },
  Vitest(project, isFace, environment) {
    // Without this global, the real `waitFor` hangs under fake timers.
    project.write({ 'jest-global.mjs': 'globalThis.jest = vi;' });
    const config = { include: ['**/*.suite.tsx'], globals: true, environment };
    return isFace
      ? runVitest(project, { ...config, update: 'none' }, PLUGIN)
      : runVitest(project, { ...config, update: 'all', setupFiles: ['./jest-global.mjs'] });
  },
};

describe.each([
  ['19', 'Jest'],
  ['19', 'Vitest'],
  ['18', 'Jest'],
])('on React %s, under %s', (major, runner) => {
  const run = RUNNERS[runner]!;
  let project: Project;
  let passed: string[];

  test('the real packages pass the suite and the scenarios, and write their snapshots', async () => {
    project = await projectWith(`react@${major}`, `react-dom@${major}`, ...OLD_PACKAGES);
    project.copy(SUITE);
    project.copy('tests/oracle/dom-actions');
    project.copy('tests/package/fixtures/rtl/scenarios.suite.tsx');
    rmSync(project.path(`${SUITE}/__snapshots__`), { recursive: true });

    const report = await run(project, false, 'jsdom');
    expect(report.failed).toEqual({});
    passed = report.passed.toSorted();
  });

  test.each([
    ['the stand-in page', 'installed', undefined],
    ['jsdom', 'installed', 'jsdom'],
    ['the stand-in page', 'removed', undefined],
    ['jsdom', 'removed', 'jsdom'],
  ])('the preset passes them on %s, with those packages %s', async (_, packages, environment) => {
    if (packages === 'removed') {
      rmSync(project.path('node_modules/@testing-library'), { recursive: true, force: true });
    }
    const report = await run(project, true, environment);
    expect(report.failed).toEqual({});
    expect(report.passed.toSorted()).toEqual(passed);
  });
});

describe('a project that has the packages', () => {
  let project: Project;

  /** Each copy gets a mark, which a bundled one cannot have. */
  const MARKS = {
    'dom/dist/index.js': "exports.configure({ mark: 'dom' });",
    'react/dist/pure.js': "exports.renderHook = () => ({ mark: 'react' });",
    'user-event/dist/cjs/index.js': "exports.default.mark = () => 'user-event';",
    'jest-dom/dist/matchers.js': 'exports.toBeMarked = () => ({ pass: true });',
  };

  beforeAll(async () => {
    const types = ['@types/jest@30', '@types/node@20', '@types/react-dom@19', TYPESCRIPT];
    project = await projectWith(...REACT, 'react-dom@19', ...OLD_PACKAGES, ...types);
    project.copy('tests/package/fixtures/rtl/installed', 'app');
    for (const [file, mark] of Object.entries(MARKS)) {
      const path = `node_modules/@testing-library/${file}`;
      project.write({ [path]: `${project.read(path)}\n${mark}` });
    }
  });

  test('runs its own copies under Jest', async () => {
    expect((await runJest(project, { preset })).failed).toEqual({});
  });

  test('runs its own copies under Vitest', async () => {
    expect((await runVitest(project, { globals: true }, PLUGIN)).failed).toEqual({});
  });

  test.each(['own', 'checkout'] as const)(
    'has their types, with its %s TypeScript',
    async (compiler) => {
      const path = 'node_modules/@testing-library/react/types/index.d.ts';
      project.write({ [path]: `${project.read(path)}\nexport interface Marked {}` });
      const options = { types: ['jest', 'furrow/compat/rtl/jest'], module: 'node16' };
      expect(await typeErrors(project, ['app/types.tsx'], options, COMPILERS[compiler])).toBe('');
    },
  );
});

describe('a project that has neither the old packages nor React DOM', () => {
  let project: Project;

  beforeAll(async () => {
    project = await projectWith(...REACT, TYPESCRIPT, '@types/jest@30', '@types/node@20');
    project.copy('tests/package/fixtures/rtl/set-up', 'app');
  });

  function expectOnlyTheCrash({ failed, passed }: Report) {
    expect(failed).toEqual({
      'a late crash, with no clean-up': expect.stringContaining('Late crash'),
    });
    expect(passed).toContain('the page is the stand-in, and the last tree is gone');
  }

  test('keeps its own mapping and set-up under Jest', async () => {
    const moduleNameMapper = { '^~/(.*)$': '<rootDir>/app/$1' };
    const setupFilesAfterEnv = ['<rootDir>/app/own-set-up.ts'];
    const report = await runJest(project, { preset, moduleNameMapper, setupFilesAfterEnv });
    expectOnlyTheCrash(report);
    expect(report.passed).toContain('the first render says that it falls back, and no other');
  });

  test('is told that jsdom needs React DOM', async () => {
    const config = { preset, testEnvironment: 'jsdom', testMatch: ['**/fallback.test.tsx'] };
    expect(Object.values((await runJest(project, config)).failed)[0]).toMatch(
      /Only React DOM can render into this environment's document.*npm install/,
    );
  });

  test('can have Jest run its files as ES modules', async () => {
    const config = {
      preset,
      testMatch: ['**/*.esm.mjs'],
      extensionsToTreatAsEsm: [],
      transform: {},
    };
    expect((await runJest(project, config)).failed).toEqual({});
  });

  test('keeps its own alias and set-up under Vitest', async () => {
    const own = { alias: { '~': project.path('app') }, setupFiles: './app/own-set-up.ts' };
    const exclude = ['**/*.jest.test.tsx', '**/node_modules/**'];
    expectOnlyTheCrash(await runVitest(project, { ...own, exclude, globals: true }, PLUGIN));
  });

  test.each([
    ['own', ['jest', 'furrow/compat/rtl/jest'], { module: 'commonjs', moduleResolution: 'node10' }],
    ['own', ['jest', 'furrow/compat/rtl/jest'], { module: 'nodenext' }],
    ['checkout', ['vitest/globals', 'furrow/compat/rtl/vitest'], { module: 'preserve' }],
  ] as const)(
    'compiles, with its %s TypeScript and the types %j',
    async (compiler, types, modules) => {
      const files = ['own-set-up.ts', 'project.test.tsx', 'pure.test.tsx'].map(
        (file) => `app/${file}`,
      );
      const options = {
        ...modules,
        types,
        paths: { '~/*': ['./app/*'] },
        skipLibCheck: compiler === 'checkout',
      };
      expect(await typeErrors(project, files, options, COMPILERS[compiler])).toBe('');
    },
  );
});
