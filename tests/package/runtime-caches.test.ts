import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

import { Project } from './scratch/project';
import { runJest } from './scratch/runners';

const BYTECODE = '.cache/furrow-bytecode';

const REWRITES = `
  const fs = require('node:fs');
  test.each(['js', 'json'])('reads the %s that is there', (kind) => {
    const path = require.resolve('../lib/digit.' + kind);
    const text = fs.readFileSync(path, 'utf8');
    expect(require(path)).toBe(Number(text.at(-1)));
    fs.writeFileSync(path, text.replace(/\\d$/, (digit) => Number(digit) + 1));
  });`;

const SWAPS = `
  const { readFileSync, renameSync } = require('node:fs');
  test('reads the folder that is there', () => {
    const [current, next, aside] = ['current', 'next', 'aside'].map((name) => 'swaps/' + name);
    expect(require('./current/digit.json')).toBe(Number(readFileSync(current + '/digit.json')));
    renameSync(current, aside);
    renameSync(next, current);
    renameSync(aside, next);
  });`;

const READS = "test('reads', () => expect(require('../lib/steady')).toBe(1));";

let project: Project;

beforeAll(async () => {
  project = await Project.borrowing('runtime-caches');
  project.write({
    'lib/digit.js': 'module.exports = 1',
    'lib/digit.json': '1',
    'lib/steady.js': 'module.exports = 1;',
    'rewrites/a.test.js': REWRITES,
    'rewrites/b.test.js': REWRITES,
    'rewrites/c.test.js': REWRITES,
    'swaps/a.test.js': SWAPS,
    'swaps/b.test.js': SWAPS,
    // Written within one tick of the file system's clock, as by a checkout.
    'swaps/current/digit.json': '1',
    'swaps/next/digit.json': '2',
    'reads/a.test.js': READS,
    'reads/b.test.js': READS,
    'words/a.test.js': "test(require('../lib/word').say(), () => {});",
  });
  // Only a file that has been left alone for a while is shared.
  await sleep(2100);
});

const run = (folder: string, config: object = {}, ...flags: string[]) =>
  runJest(
    project,
    {
      runtime: 'furrow/jest/runtime',
      testMatch: [`**/${folder}/*.test.js`],
      transform: {},
      ...config,
    },
    ...flags,
  );

test('reads a module once for all files', async () => {
  project.write({
    'count-reads.js': `const binding = process.binding('fs');
      const { open } = binding;
      binding.open = (path, ...rest) => {
        if (String(path).endsWith('steady.js')) console.error('[read]');
        return open(path, ...rest);
      };
      module.exports = () => {};`,
  });
  const reads = async (config = {}) =>
    (await run('reads', { globalSetup: './count-reads.js', ...config })).output.match(/\[read]/g);
  expect(await reads({ runtime: 'jest-runtime' })).toHaveLength(2);
  expect(await reads()).toHaveLength(1);
});

test('sees a module that an earlier file rewrote', async () => {
  const { passed, failed } = await run('rewrites');
  expect(failed).toEqual({});
  expect(passed).toHaveLength(6);
});

test('sees a module in a folder that an earlier file swapped', async () => {
  const { passed, failed } = await run('swaps');
  expect(failed).toEqual({});
  expect(passed).toHaveLength(2);
});

test("leaves no file's async storage for the next to pay for", async () => {
  const naming = `test('counts', () => {
    process.stderr.write('[' + Object.getOwnPropertySymbols(Promise.resolve()).length + ' marks]');
  });`;
  project.write({ 'marks/a.test.js': naming, 'marks/b.test.js': naming });
  const [first, second] = (await run('marks')).output.match(/\[\d+ marks]/g)!;
  expect(second).toBe(first);
});

describe('stored bytecode', () => {
  const say = (word: string) => project.write({ 'lib/word.js': `exports.say = () => '${word}';` });
  const said = async (...flags: string[]) => (await run('words', {}, ...flags)).passed.join();
  const stored = () =>
    readdirSync(project.path(BYTECODE)).map((name) => project.path(`${BYTECODE}/${name}`));

  beforeEach(() => {
    rmSync(project.path(BYTECODE), { recursive: true, force: true });
    say('kale');
  });

  test('spares the next run all compiling', async () => {
    project.write({
      'count-saves.js': `require('node:vm').Script.prototype.createCachedData = () => {
          console.error('[compiled]');
        };
        module.exports = () => {};`,
    });
    const output = async () => (await run('words', { globalSetup: './count-saves.js' })).output;
    expect(await output()).toContain('[compiled]');
    await said();
    expect(await output()).not.toContain('[compiled]');
  });

  test('is not used for an edit of the same length', async () => {
    expect(await said()).toBe('kale');
    say('leek');
    expect(await said()).toBe('leek');
  });

  test('is not used once it is damaged', async () => {
    await said();
    const holders = stored().filter((path) => readFileSync(path).includes('kale'));
    expect(holders).toHaveLength(1);
    for (const path of stored()) {
      const text = readFileSync(path, 'latin1');
      const damaged = holders.includes(path) ? text.replace('kale', 'leek') : text.slice(0, 30);
      writeFileSync(path, damaged, 'latin1');
    }
    expect(await said()).toBe('kale');
  });

  test('is done without where it cannot be written', async () => {
    project.write({ [BYTECODE]: 'not a folder' });
    expect(await said()).toBe('kale');
  });

  test('is left alone by `--no-cache`', async () => {
    expect(await said('--no-cache')).toBe('kale');
    expect(existsSync(project.path(BYTECODE))).toBe(false);
  });

  test('still names the flag that `import()` needs', async () => {
    project.write({
      'lib/loader.js': "exports.load = () => import('node:os');",
      'imports/a.test.js': "test('imports', () => require('../lib/loader').load());",
    });
    await run('imports');
    expect((await run('imports')).failed['imports']).toContain('--experimental-vm-modules');
  });
});
