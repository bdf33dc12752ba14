import { readdirSync } from 'node:fs';

import { Project } from './scratch/project';
import { runJest } from './scratch/runners';

const RUNTIME = { runtime: 'furrow/jest/runtime' };

const FIRST_TO_USE = `
  const { count, list, tag, where } = require('../lib/counter');
  test('has a module of its own', () => expect(count()).toBe(1));
  test('has its own built-ins', () => {
    expect(list()).toBeInstanceOf(Array);
    expect([Array.prototype.marked, tag().marked]).toEqual([undefined, undefined]);
    expect(tag()).toBeInstanceOf(Array);
    Array.prototype.marked = true;
  });
  test('gets the module again after a reset', () => {
    jest.resetModules();
    expect(require('../lib/counter').count()).toBe(1);
  });
  test('sees true positions', () => expect(where()).toMatch(/counter\\.js:1:24\\)/));
  test('loads a command', () => expect(require('../lib/command')).toBe('ran'));`;

let project: Project;

beforeAll(async () => {
  project = await Project.borrowing('runtime');
  project.write({
    'lib/counter.js': `exports.where = () => (new Error().stack);
      let calls = 0;
      exports.count = () => ++calls;
      exports.list = () => [];
      exports.tag = () => ((strings) => strings)\`text\`;
      exports.sign = (number) => (number < 0 ? 'minus' : 'plus');
      exports.unused = () => 'never';`,
    'lib/command.js': "#!/usr/bin/env node\nmodule.exports = 'ran';",
    'lib/loader.js': "exports.load = () => import('./state.mjs');",
    'lib/state.mjs': 'export const seen = [];',
    'lib/broken.js': 'exports.answer = ;',
    'plain/a.test.js': FIRST_TO_USE,
    'plain/b.test.js': FIRST_TO_USE,
    'plain/c.test.js': `jest.mock('../lib/counter');
      test('can mock it', () => expect(require('../lib/counter').count()).toBeUndefined());`,
    'plain/d.test.js': `/** @jest-environment jsdom */
      test('signs', () => expect(require('../lib/counter').sign(1)).toBe('plus'));`,
  });
});

const run = (folder: string, config: object = RUNTIME, ...flags: string[]) =>
  runJest(project, { testMatch: [`**/${folder}/*.test.js`], transform: {}, ...config }, ...flags);

test('keeps each file to itself', async () => {
  const { passed, failed } = await run('plain');
  expect(failed).toEqual({});
  expect(passed).toHaveLength(12);
});

test('compiles a module once', async () => {
  project.write({
    'count-compiles.js': `const vm = require('node:vm');
      const { compileFunction } = vm;
      vm.compileFunction = (code, names, options) => {
        if (options.filename.endsWith('counter.js')) console.error('[compiled for one file]');
        return compileFunction(code, names, options);
      };
      module.exports = () => {};`,
  });
  const globalSetup = './count-compiles.js';
  expect((await run('plain', { globalSetup })).output).toContain('[compiled for one file]');
  expect((await run('plain', { globalSetup, ...RUNTIME })).output).not.toContain('[compiled');

  for (const preset of ['furrow', 'furrow/compat/rtl']) {
    expect((await run('plain', { globalSetup, preset })).output).not.toContain('[compiled');
  }
  const own = { globalSetup, preset: 'furrow', runtime: 'jest-runtime' };
  expect((await run('plain', own)).output).toContain('[compiled for one file]');
});

test.each(['babel', 'v8'])('leaves coverage by %s as it is', async (coverageProvider) => {
  const coverage = async (config: object) => {
    const options = { coverageProvider, coverageReporters: ['json'], ...config };
    await run('plain', options, '--coverage', '--testNamePattern=module|signs');
    return project.read('coverage/coverage-final.json');
  };
  const expected = await coverage({});
  expect(expected).toContain('counter.js');
  expect(await coverage(RUNTIME)).toBe(expected);
});

test('leaves the positions that c8 reads as they are', async () => {
  project.write({
    'counted/a.test.js':
      "test('signs', () => expect(require('../lib/counter').sign(1)).toBe('plus'));",
  });
  const counts = async (runtime: string, folder: string) => {
    const config = JSON.stringify({ runtime, roots: ['counted'], transform: {} });
    const jest = require.resolve('jest/bin/jest', { paths: [project.folder] });
    const command = [jest, '--runInBand', '--cacheDirectory=.cache', `--config=${config}`];
    await project.attempt('env', `NODE_V8_COVERAGE=${folder}`, 'node', ...command);
    return readdirSync(project.path(folder))
      .flatMap((name) => JSON.parse(project.read(`${folder}/${name}`)).result)
      .find(({ url }) => url.endsWith('lib/counter.js')).functions;
  };
  expect(await counts(RUNTIME.runtime, 'ours')).toEqual(await counts('jest-runtime', 'theirs'));
});

test("takes a file's own options from its docblock, in any environment", async () => {
  const checking = (name: string, docblock = '') => `${docblock}
    test('${name}', () => expect(require('furrow').getConfig().skipIdleTime).toBe(${!docblock}));`;
  project.write({
    'options/all.test.js': checking('skips'),
    'options/own.test.js': checking(
      'waits',
      '/** @jest-' + 'environment-options {"skipIdleTime": false} */',
    ),
  });
  const { passed, failed } = await run('options', {
    preset: 'furrow',
    testEnvironment: 'node',
    testEnvironmentOptions: { skipIdleTime: true },
  });
  expect(failed).toEqual({});
  expect(passed).toHaveLength(2);
});

test('gives each file its own ES modules', async () => {
  const file = `test('imports', async () => {
    expect((await require('../lib/loader').load()).seen.push('here')).toBe(1);
  });`;
  project.write({ 'esm/a.test.js': file, 'esm/b.test.js': file });
  const { passed } = await run('esm', { ...RUNTIME, extensionsToTreatAsEsm: [] });
  expect(passed).toEqual(['imports', 'imports']);
  expect((await run('esm')).failed['imports']).toContain('--experimental-vm-modules');
});

test('lets code that a module makes from text import', async () => {
  project.write({
    'lib/by-function.js': 'module.exports = (code) => new Function(`return ${code}`)();',
    'lib/by-eval.js': 'module.exports = (code) => (0, eval)(code);',
    'evaluates/a.test.js': `test.each(['function', 'eval'])('%s', async (way) => {
      expect(await require('../lib/by-' + way)("import('node:os')")).toHaveProperty('EOL');
    });`,
  });
  const { passed } = await run('evaluates', { ...RUNTIME, extensionsToTreatAsEsm: [] });
  expect(passed).toEqual(['function', 'eval']);
});

test('leaves a debugger the source maps, and stacks their true lines', async () => {
  project.write({
    'lib/typed.js': '\n\nconst a = 1; const b = 2; exports.where = () => new Error().stack;',
    'mapped/a.test.js': `const { Session } = require('node:inspector');
      const stack = require('../lib/typed').where();
      const session = new Session();
      let map;
      session.connect();
      session.on('Debugger.scriptParsed', ({ params }) => {
        if (params.url.endsWith('typed.js')) map = params.sourceMapURL;
      });
      session.post('Debugger.enable');
      session.disconnect();
      test(map.slice(0, 5) || 'no map', () => expect(stack).toContain('typed.js:3:49'));`,
    'debug.js': "module.exports = () => void require('node:inspector').open(0);",
  });
  const config = { ...RUNTIME, transform: { '\\.js$': 'babel-jest' } };
  expect((await run('mapped', config)).passed).toEqual(['no map']);
  expect((await run('mapped', { ...config, globalSetup: './debug.js' })).passed).toEqual(['data:']);
});

test('reports a syntax error as Jest does', async () => {
  project.write({ 'broken/a.test.js': "require('../lib/broken');" });
  const [message] = Object.values((await run('broken')).failed);
  expect(message).toMatch(/broken\.js:1\s+exports\.answer = ;/);
});

test("gives `setupFiles` the Testing Library of the test file's own package", async () => {
  project.write({
    'shop/node_modules/@testing-library/user-event/index.js': "exports.default = { mark: 'own' };",
    'shop/set-up.js': "require('@testing-library/user-event');",
    'shop/a.test.js': `const userEvent = require('@testing-library/user-event').default;
      test('has its own', () => expect(userEvent.mark).toBe('own'));`,
  });
  const config = { preset: 'furrow/compat/rtl', setupFiles: ['./shop/set-up.js'] };
  expect(await run('shop', config)).toMatchObject({ failed: {}, passed: ['has its own'] });
});

test("gives the page Lit's build for browsers, and Node's of other packages", async () => {
  const exports = { browser: './browser.js', node: './node.js' };
  for (const name of ['@lit/react', 'litmus']) {
    project.write({
      [`builds/node_modules/${name}/package.json`]: { name, exports },
      [`builds/node_modules/${name}/browser.js`]: "module.exports = 'browser';",
      [`builds/node_modules/${name}/node.js`]: "module.exports = 'node';",
    });
  }
  const naming = "test(`${require('@lit/react')} ${require('litmus')}`, () => {});";
  project.write({
    'builds/page.test.js': naming,
    'builds/server.test.js': `/** @jest-environment node */\n${naming}`,
  });
  const { passed } = await run('builds', { preset: 'furrow/compat/rtl' });
  expect(passed.toSorted()).toEqual(['browser node', 'node node']);
});
