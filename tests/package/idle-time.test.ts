import { Project } from './scratch/project';
import { runJest, runVitest, type Report } from './scratch/runners';

const SET_UP = './idle-time/set-up.ts';

const JEST = {
  node: {},
  "Furrow's environment": { testEnvironment: 'furrow/environment' },
  'fake timers from the start': { fakeTimers: { enableGlobally: true } },
  'modules and mocks that are reset': { resetModules: true, resetMocks: true, restoreMocks: true },
  'ES modules': { extensionsToTreatAsEsm: ['.ts'] },
  "React Native's preset": {
    preset: '@react-native/jest-preset',
    transform: {
      '\\.[jt]s$': [
        'babel-jest',
        {
          presets: ['@react-native/babel-preset'],
          plugins: [
            '@babel/plugin-transform-dynamic-import',
            '@babel/plugin-transform-modules-commonjs',
          ],
        },
      ],
    },
    transformIgnorePatterns: ['node_modules/(?!@?react-native)'],
  },
};

const VITEST = {
  forks: {},
  'threads, in jsdom': { pool: 'threads', environment: 'jsdom' },
  'a VM context, in happy-dom': { pool: 'vmThreads', environment: 'happy-dom' },
};

const SLEEPS = `
  test('sleeps', async () => {
    const start = process.uptime();
    await new Promise((resolve) => setTimeout(resolve, 200));
    expect(process.uptime() - start).toBeGreaterThan(0.15);
  });`;
const TURNS_ON = "require('furrow').configure({ skipIdleTime: true });";

let project: Project;

beforeAll(async () => {
  project = await Project.borrowing('idle-time');
  project.copy('tests/package/fixtures', '.');
});

function expectOnlyTheHang({ passed, failed }: Report) {
  expect(failed).toEqual({
    hangs: expect.stringMatching(/skipped [\d,]+ ms, and the test was still/),
  });
  expect(passed).toHaveLength(3);
}

test.each(Object.entries(JEST))('skips under Jest, with %s', async (_name, config) => {
  const modules = 'extensionsToTreatAsEsm' in config ? false : 'commonjs';
  const presets = [
    ['@babel/preset-env', { modules, targets: { node: 'current' } }],
    '@babel/preset-typescript',
  ];
  const report = await runJest(project, {
    roots: ['idle-time'],
    setupFilesAfterEnv: ['furrow/jest', SET_UP],
    transform: { '\\.ts$': ['babel-jest', { presets }] },
    ...config,
  });
  expectOnlyTheHang(report);
});

test.each(Object.entries(VITEST))('skips under Vitest, with %s', async (_name, config) => {
  project.write({
    'suite/runner.ts': "export * from 'vitest';\nexport { vi as mocks } from 'vitest';",
  });
  const setupFiles = ['furrow/vitest', SET_UP];
  expectOnlyTheHang(await runVitest(project, { dir: 'idle-time', setupFiles, ...config }));
});

test('waits for the modules that Vitest mocks', async () => {
  project.write({
    'mocks/real.js': 'export const name = "real";',
    'mocks/other.js': 'export const name = "other";',
    'mocks/mocks.test.js': `${TURNS_ON}
      const loads = {
        actual: () => vi.importActual('./real.js'),
        automatic: () => vi.importMock('./other.js'),
        factory() {
          vi.doMock('./real.js', async (original) => ({ ...(await original()), isMock: true }));
          return import('./real.js');
        },
      };
      test.each(Object.keys(loads))('%s', async (name) => {
        const late = vi.fn();
        const timer = setTimeout(late, 3_600_000);
        await loads[name]();
        clearTimeout(timer);
        expect(late).not.toHaveBeenCalled();
      });`,
  });
  const config = { dir: 'mocks', setupFiles: ['furrow/vitest'], globals: true };
  expect((await runVitest(project, config)).failed).toEqual({});
});

describe('leaves the next file in real time', () => {
  // Both runners begin with the largest file.
  const padding = (size: number) => `/*${' '.repeat(size)}*/`;

  beforeAll(() =>
    project.write({
      'files/1.test.js': `${padding(3000)} ${TURNS_ON} test('skips', () => {});`,
      'files/2.test.js': `${padding(2000)} ${SLEEPS}`,
      'files/3.test.js': `${padding(1000)} ${TURNS_ON} test.skip('never runs', () => {});`,
      'files/4.test.js': SLEEPS,
    }),
  );

  test('under Jest', async () => {
    const { passed } = await runJest(project, {
      roots: ['files'],
      preset: 'furrow',
      transform: {},
    });
    expect(passed).toEqual(['skips', 'sleeps', 'sleeps']);
  });

  test('under Vitest, without isolation', async () => {
    const config = { dir: 'files', setupFiles: ['furrow/vitest'], globals: true, isolate: false };
    expect((await runVitest(project, config)).passed).toEqual(['skips', 'sleeps', 'sleeps']);
  });
});

test('says what held the clock back', async () => {
  project.write({
    'held/socket.test.js': `${TURNS_ON}
      const socket = require('node:dgram').createSocket('udp4').bind(0, '127.0.0.1');
      let timer;
      afterAll(() => { socket.close(); clearTimeout(timer); });
      test('sleeps', () => new Promise((resolve) => (timer = setTimeout(resolve, 60_000))), 300);`,
  });
  const { failed } = await runJest(project, { roots: ['held'], preset: 'furrow', transform: {} });
  expect(failed['sleeps']).toMatch(/Exceeded timeout of 300 ms[^]*because a socket was still open/);
});

test('lets a script end, and fires no timer that would not have kept it alive', async () => {
  const script = `${TURNS_ON}
    setTimeout(() => console.log('never'), 7_200_000).unref();
    setTimeout(() => console.log('an hour later'), 3_600_000);`;
  expect((await project.run('node', '-e', script)).stdout).toBe('an hour later\n');
});

describe("as an option of the runner's configuration", () => {
  const skips = `test('skips', async () => {
      const start = process.uptime();
      await new Promise((resolve) => setTimeout(resolve, 20_000));
      expect(process.uptime() - start).toBeLessThan(19);
    }, 10_000);`;
  const testEnvironmentOptions = { skipIdleTime: true };
  const plugin = ['furrow/compat/rtl/vite'];

  beforeAll(() => project.write({ 'on/a.test.js': skips, 'off/a.test.js': SLEEPS }));

  test.each([
    { preset: 'furrow' },
    { preset: 'furrow/compat/rtl', testEnvironment: 'jsdom' },
    { preset: 'furrow/compat/rtl', runtime: 'jest-runtime' },
  ])('it skips under Jest, with %j', async (config) => {
    const all = { ...config, roots: ['on'], transform: {}, testEnvironmentOptions };
    expect((await runJest(project, all)).passed).toEqual(['skips']);
  });

  test('it skips under Vitest', async () => {
    const config = { dir: 'on', globals: true };
    const report = await runVitest(project, config, plugin, testEnvironmentOptions);
    expect(report.passed).toEqual(['skips']);
  });

  test('it is off by default', async () => {
    const config = { preset: 'furrow/compat/rtl', roots: ['off'], transform: {} };
    expect((await runJest(project, config)).passed).toEqual(['sleeps']);
    const report = await runVitest(project, { dir: 'off', globals: true }, plugin);
    expect(report.passed).toEqual(['sleeps']);
  });
});
