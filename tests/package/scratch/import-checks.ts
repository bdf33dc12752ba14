/** The Vite plugin quickens a file's imports, in a way that depends on Node's version. Each must pass these. */
import { readdirSync, rmSync } from 'node:fs';

import type { Project } from './project';
import { runVitest } from './runners';

type Files = Record<string, string | object>;

const saying = (word: string) => `export default '${word}';`;
const passingOn = (name: string) => `export { default } from '${name}';`;

const packageOf = (folder: string, files: Files, manifest?: object): Files =>
  Object.fromEntries(
    Object.entries({
      'package.json': { type: 'module', exports: './index.js', ...manifest },
      ...files,
    }).map(([file, content]) => [`${folder}/${file}`, content]),
  );

/** A library whose modules import the same names from different places. */
const KIT: Files = {
  ...packageOf(
    'node_modules/shade',
    { 'index.js': saying('top'), 'index.cjs': "module.exports = 'required';" },
    { exports: { import: './index.js', require: './index.cjs' } },
  ),
  ...packageOf('node_modules/kit/old/node_modules/shade', { 'index.js': saying('nested') }),
  ...packageOf(
    'node_modules/kit',
    {
      'a/shade.js': passingOn('shade'),
      'b/shade.js': passingOn('shade'),
      'c/shade.js': passingOn('shade'),
      'old/deep/shade.js': passingOn('shade'),
      'a/required.cjs': "module.exports = require('shade');",
      'a/own.js': passingOn('#own'),
      'inner/own.js': passingOn('#own'),
      'inner/package.json': { type: 'module', imports: { '#own': './word.js' } },
      'a/near.js': passingOn('./word.js'),
      'b/near.js': passingOn('./word.js'),
      'a/word.js': saying('a'),
      'b/word.js': saying('b'),
      'inner/word.js': saying('inner'),
      'a/lost.js': passingOn('absent'),
      'b/lost.js': passingOn('absent'),
    },
    { exports: { './*': './*' }, imports: { '#own': './a/word.js' } },
  ),
};

/** A test of what each of the kit's modules gives, when the file loads them in turn. */
const expecting = (words: Record<string, string>) => `import { expect, test } from 'vitest';
  const found = {};
  ${Object.keys(words)
    .map(
      (file) => `found['${file}'] = await import('kit/${file}').then(
        (module) => module.default,
        (error) => error.message.replace(/ imported from .*kit/s, ' in kit'),
      );`,
    )
    .join('\n')}
  test('words', () => expect(found).toEqual(${JSON.stringify(words)}));`;

async function expectPasses(project: Project, files: Files, test?: object): Promise<void> {
  const inFolder = Object.entries({ ...KIT, ...files }).map(([file, text]) => [
    `imports/${file}`,
    text,
  ]);
  project.write(Object.fromEntries(inFolder));
  const config = { include: ['imports/*.test.js'], ...test };
  expect((await runVitest(project, config, ['furrow/compat/rtl/vite'])).failed).toEqual({});
}

function keepsMeanings(project: Project): Promise<void> {
  return expectPasses(project, {
    'a.test.js': expecting({
      'a/shade.js': 'top',
      'old/deep/shade.js': 'nested',
      'b/shade.js': 'top',
      'a/required.cjs': 'required',
      'a/own.js': 'a',
      'inner/own.js': 'inner',
      'a/near.js': 'a',
      'b/near.js': 'b',
      'a/lost.js': "Cannot find package 'absent' in kit/a/lost.js",
      'b/lost.js': "Cannot find package 'absent' in kit/b/lost.js",
    }),
  });
}

function endsBeforeTests(project: Project): Promise<void> {
  return expectPasses(project, {
    'a.test.js': `import fs from 'node:fs';
      import Module from 'node:module';
      import { pathToFileURL } from 'node:url';
      import { expect, test } from 'vitest';

      const { readFile } = fs.promises;
      async function readsAtOnce() {
        const reading = readFile(pathToFileURL('imports/node_modules/kit/a/word.js'));
        const ticks = async () => { for (let i = 0; i < 10; i++) await null; };
        return Promise.race([reading.then(() => true), ticks().then(() => false)]);
      }
      // Only a remembered answer still leads to a file that is gone.
      await import('kit/a/shade.js');
      fs.rmSync('imports/node_modules/shade/index.js');
      const remembers = (load) => load().then(() => true, () => false);
      const isQuick = Module.registerHooks ? remembers : readsAtOnce;

      const atFirst = await isQuick(() => import('kit/b/shade.js'));
      test('ends', async () => {
        expect([atFirst, await isQuick(() => import('kit/c/shade.js'))]).toEqual([true, false]);
      });`,
  });
}

/** Hooks that give one of the kit's modules another `shade`. */
const HOOKS: Files = {
  'hooks.mjs': `export const resolve = (name, request, next) =>
    next(name === 'shade' && request.parentURL.includes('/kit/b/') ? './word.js' : name, request);`,
  'threaded.mjs': `import Module from 'node:module';
    import { pathToFileURL } from 'node:url';
    Module.register(pathToFileURL('imports/hooks.mjs'));`,
  'preload.mjs': `import Module from 'node:module';
    import * as hooks from './hooks.mjs';
    if (Module.registerHooks) Module.registerHooks(hooks);
    else await import('./threaded.mjs');`,
  'a.test.js': expecting({ 'a/shade.js': 'top', 'b/shade.js': 'b' }),
};

type Check = [name: string, check: (project: Project) => Promise<void>];

export const IMPORT_CHECKS: Check[] = [
  ["a name means what it does for each of a library's modules", keepsMeanings],
  ["imports are quickened until the file's tests begin", endsBeforeTests],
  [
    'a preloaded hook is asked about every import',
    (project) => expectPasses(project, HOOKS, { execArgv: ['--import', './imports/preload.mjs'] }),
  ],
  [
    "a set-up file's hook is asked about every import",
    (project) => expectPasses(project, HOOKS, { setupFiles: ['./imports/threaded.mjs'] }),
  ],
];

/** Runs with a `shade` that says `word`, and Node's cache below `temporary`. */
function sayingIn(project: Project, temporary: string, word: string): Promise<void> {
  const files = {
    'node_modules/shade/index.js': saying(word),
    'a.test.js': expecting({ 'a/shade.js': word }),
  };
  return expectPasses(project, files, { env: { TMPDIR: project.path(temporary) } });
}

async function followsPatches(project: Project): Promise<void> {
  rmSync(project.path('temporary'), { recursive: true, force: true });
  await sayingIn(project, 'temporary', 'old');
  const saved = readdirSync(project.path('temporary/node-compile-cache'), { recursive: true });
  expect(saved.length).toBeGreaterThan(10);
  // V8 by itself would only compare the lengths.
  await sayingIn(project, 'temporary', 'new');
}

function yieldsToCoverage(project: Project): Promise<void> {
  const files = {
    'provider.mjs': `const provider = new Proxy(
        { name: 'idle', resolveOptions: () => options, initialize: (given) => void (options = given.config.coverage) },
        { get: (known, name) => known[name] ?? (name === 'then' ? undefined : () => {}) },
      );
      let options;
      export default { getProvider: () => provider };`,
    'a.test.js': `import Module from 'node:module';
      import { expect, test } from 'vitest';
      test('off', () => expect(Module.getCompileCacheDir()).toBeUndefined());`,
  };
  return expectPasses(project, files, {
    coverage: { enabled: true, provider: 'custom', customProviderModule: './imports/provider.mjs' },
    projects: [{ test: { include: ['imports/*.test.js'] } }],
  });
}

/** For the Nodes that have a cache of compiled modules. */
export const CACHE_CHECKS: Check[] = [
  ['compiled modules are saved, and a patched one is compiled again', followsPatches],
  ['the cache does without its folder', (project) => sayingIn(project, 'package.json', 'top')],
  ['the cache is off where coverage is counted', yieldsToCoverage],
];
