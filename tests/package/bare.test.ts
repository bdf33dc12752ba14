/** A project that has React, its types and Furrow: no runner, no DOM, no React Native. */
import { ENTRIES, needsReactNative, needsRunner } from './scratch/entries';
import { REACT, TYPESCRIPT } from './scratch/packages';
import { tarball } from './scratch/places';
import { Project } from './scratch/project';
import { COMPILERS, typeErrors } from './scratch/type-check';

const project = new Project('bare');
const entries = ENTRIES.filter((entry) => !needsReactNative(entry) && !needsRunner(entry));

beforeAll(async () => {
  await project.npmInstall(tarball(), TYPESCRIPT, ...REACT);
  project.copy('tests/package/fixtures/scripts', '.');
});

test('Furrow brings fetch-mock with it, and nothing else', async () => {
  const own = ['@types/react', 'csstype', 'furrow', 'react', 'typescript'];
  const fetchMock = [
    'fetch-mock',
    '@types/glob-to-regexp',
    'dequal',
    'glob-to-regexp',
    'regexparam',
  ];
  expect(await project.installedPackages()).toEqual([...own, ...fetchMock].toSorted());
});

test('runs under node:test', async () => {
  const { stdout } = await project.run('node', '--test', '--test-reporter=tap', 'node-test.mjs');
  expect(stdout).toContain('# pass 3\n# fail 0');
});

test('runs in a plain script, where `require` and `import` meet the same state', async () => {
  const { output } = await project.run('node', 'plain.cjs');
  expect(output).toBe('<b>Ada</b>\nPoller\nunmounted\n');
});

test('says what to change under NODE_ENV=production', async () => {
  const { output } = await project.attempt('env', 'NODE_ENV=production', 'node', 'plain.cjs');
  expect(output).toContain('Run the tests with NODE_ENV=test');
});

test.each(entries)('`import` and `require` get the same values from %s', async (entry) => {
  const script = `
    const required = require('${entry}');
    import('${entry}').then((imported) => {
      const names = new Set([...Object.keys(required), ...Object.keys(imported)]);
      console.log([...names].filter((name) => required[name] !== imported[name]));
    });`;
  expect((await project.run('node', '--eval', script)).output).toBe('[]\n');
});

describe('the declarations compile under `strict`, without `skipLibCheck`', () => {
  const imports = entries.map((entry, index) => `export * as entry${index} from '${entry}';\n`);
  beforeAll(() => project.write({ 'all.cts': imports.join(''), 'all.mts': imports.join('') }));

  test.each([
    ['TypeScript 7, nodenext', COMPILERS.checkout, { exactOptionalPropertyTypes: true }],
    ['TypeScript 7, bundler', COMPILERS.checkout, { module: 'preserve' }],
    ['TypeScript 5, bundler', COMPILERS.own, { module: 'esnext', moduleResolution: 'bundler' }],
    ['TypeScript 5, node16', COMPILERS.own, { module: 'node16' }],
    ['TypeScript 5, node10', COMPILERS.own, { module: 'commonjs', target: 'ES2020' }],
  ])('with %s', async (_name, compiler, options) => {
    expect(await typeErrors(project, ['all.cts', 'all.mts'], options, compiler)).toBe('');
  });

  test("with React 18's types", async () => {
    const older = new Project('types-18');
    await older.npmInstall(tarball(), 'react@18', '@types/react@18');
    older.write({ 'all.mts': imports.join('') });
    expect(await typeErrors(older, ['all.mts'])).toBe('');
  });

  test("with Node's types in place of the DOM library, for all but the web's entries", async () => {
    const server = new Project('types-node');
    await server.npmInstall(tarball(), ...REACT, '@types/node@20');
    server.write({
      'all.mts': imports
        .filter((line) => !/furrow\/(dom|next|compat\/(enzyme|rtl|user-event))/.test(line))
        .join(''),
    });
    expect(await typeErrors(server, ['all.mts'], { lib: ['ES2022'], types: ['node'] })).toBe('');
  });
});
