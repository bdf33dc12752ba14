/** The Vite plugin's environment, and the projects that it reaches. */
import { IMPORT_CHECKS } from './scratch/import-checks';
import { Project } from './scratch/project';
import { runVitest } from './scratch/runners';

const PLUGIN = ['furrow/compat/rtl/vite'];

let project: Project;

beforeAll(async () => {
  project = await Project.borrowing('vite-plugin');
});

/** A test file that passes only where `expression` gives `expected`. */
const checking = (name: string, expression: string, expected: unknown, head = '') => `${head}
  import { expect, test } from 'vitest';
  test('${name}', () => expect(${expression}).toEqual(${JSON.stringify(expected)}));`;

const PAGE = "globalThis.navigator?.userAgent.match(/Furrow|jsdom\\/|$/)[0] ?? ''";
const LAYERED = "import * as library from '@testing-library/react';";
const onStandIn = (name: string) =>
  checking(name, `[${PAGE}, typeof library.elementOf]`, ['Furrow', 'function'], LAYERED);

async function expectPassed(names: string[], test: object, from = project) {
  const { passed, failed } = await runVitest(from, test, PLUGIN);
  expect(failed).toEqual({});
  expect(passed.toSorted()).toEqual(names.toSorted());
}

test.each([{}, { pool: 'vmThreads' }, { isolate: false }])(
  'compiles files for a browser, at the address that jsdom had, with %j',
  (config) => {
    const where = '[import.meta.env.SSR, globalThis.location?.href ?? null]';
    project.write({
      'client/page.test.js': checking('page', where, [false, 'http://localhost:3000/']),
      'client/node.test.js': checking(
        'node',
        where,
        [true, null],
        '// @vitest-' + 'environment node',
      ),
    });
    return expectPassed(['page', 'node'], { dir: 'client', ...config });
  },
);

test("takes jsdom's options, from the configuration or a docblock", () => {
  const docblock = '// @vitest-' + 'environment-options { "url": "https://b.example/own" }';
  project.write({
    'options/shared.test.js': checking('shared', 'location.href', 'https://a.example/app'),
    'options/own.test.js': checking('own', 'location.href', 'https://b.example/own', docblock),
  });
  const environmentOptions = { jsdom: { url: 'https://a.example/app' } };
  return expectPassed(['shared', 'own'], { dir: 'options', environmentOptions });
});

test('reaches each kind of project, and keeps its name and its environment', async () => {
  const nameIs = (name: string) =>
    `import { expect, test } from 'vitest';
    test('named ${name}', ({ task }) => expect(task.file.projectName).toBe('${name}'));`;
  project.write({
    'inline/a.test.js': onStandIn('inline'),
    'extended/a.test.js': onStandIn('extended'),
    'server/a.test.js': checking('server', 'typeof document', 'undefined'),
    'packages/bare/a.test.js': onStandIn('bare'),
    'packages/bare/b.test.js': nameIs('bare'),
    'packages/own/package.json': { name: '@shop/own' },
    'packages/own/vitest.config.mjs': "export default { test: { include: ['*.check.js'] } };",
    'packages/own/a.check.js': onStandIn('own'),
    'packages/own/b.check.js': nameIs('@shop/own'),
    'tools/a.test.js': onStandIn('tools'),
    'packages/left-out/a.test.js': onStandIn('left out'),
  });
  const projects = [
    { test: { dir: 'inline' } },
    { extends: true, test: { dir: 'extended' } },
    { test: { dir: 'server', environment: 'node' } },
    '<rootDir>/tools',
    'packages/*',
    '!packages/left-out',
  ];
  const names = ['inline', 'extended', 'server', 'bare', 'named bare', 'own', 'named @shop/own'];
  await expectPassed([...names, 'tools'], { projects });
});

test.each([undefined, 'jsdom'])(
  'starts where Furrow is installed above the root, in the environment %s',
  (environment) => {
    const below = new Project('below', project.folder);
    below.write({
      'a.test.js': checking('below', 'typeof library.elementOf', 'function', LAYERED),
    });
    return expectPassed(['below'], { environment }, below);
  },
);

test('leaves a wait its real time, where the fake clock runs by itself', () => {
  project.write({
    'running/a.test.js': `import { screen } from '@testing-library/react';
      import { test, vi } from 'vitest';
      test('running', async () => {
        setTimeout(() => document.body.append('Answered'), 500);
        vi.useFakeTimers({ shouldAdvanceTime: true });
        await screen.findByText('Answered', {}, { timeout: 20_000, interval: 5000 });
      });`,
  });
  return expectPassed(['running'], { dir: 'running' });
});

test('makes the page before set-up files that are to run in parallel', () => {
  project.write({
    'parallel/set-up.js': 'globalThis.seen = typeof document;',
    'parallel/a.test.js': checking('parallel', 'seen', 'object'),
  });
  const own = { setupFiles: ['./parallel/set-up.js'], sequence: { setupFiles: 'parallel' } };
  return expectPassed(['parallel'], { dir: 'parallel', ...own });
});

test.each(IMPORT_CHECKS)('%s', (_, check) => check(project));
