import { ENTRIES, needsReactNative } from './scratch/entries';
import { NATIVE_JEST } from './scratch/native-jest';
import { tarball } from './scratch/places';
import { Project } from './scratch/project';
import { runJest } from './scratch/runners';
import { typeErrors } from './scratch/type-check';

/** A new React Native app has these, and no DOM library among its types. */
const APP = [
  'react@~19.2.3',
  'react-native@0.86',
  '@react-native/babel-preset@0.86',
  '@react-native/jest-preset@0.86',
  '@babel/core@7',
  '@babel/runtime@7',
  '@types/jest@29',
  '@types/react@~19.2',
  'jest@29',
];
const TYPES = { module: 'preserve', lib: ['ES2022'], types: ['jest', 'furrow/jest'] };

const project = new Project('native');

describe('in a React Native app', () => {
  beforeAll(async () => {
    await project.npmInstall(tarball(), ...APP);
    project.copy('tests/package/fixtures/native', 'app');
  });

  test('nothing of the web is installed, and no other renderer', async () => {
    const foreign =
      /^(@types\/)?(react-dom|jsdom|aria-query|react-test-renderer|react-reconciler)$/;
    expect((await project.installedPackages()).filter((name) => foreign.test(name))).toEqual([]);
  });

  test("tests run under React Native's preset", async () => {
    expect((await runJest(project, NATIVE_JEST, 'app/alone')).failed).toEqual({});
  });

  test('the conformance suite passes', async () => {
    project.copy('tests');
    expect((await runJest(project, NATIVE_JEST, 'tests/native/conformance')).failed).toEqual({});
  });

  test('the declarations compile without `skipLibCheck` and without the DOM library', async () => {
    const entries = ['furrow', 'furrow/renderer', ...ENTRIES.filter(needsReactNative)];
    project.write({ 'all.ts': entries.map((entry) => `import '${entry}';\n`).join('') });
    expect(await typeErrors(project, ['all.ts', 'app/alone.test.tsx'], TYPES)).toBe('');
  });

  describe('that also has React Native Testing Library', () => {
    beforeAll(async () => {
      const { version } = JSON.parse(project.read('node_modules/react/package.json'));
      const renderer = [`react-test-renderer@${version}`, '@types/react-test-renderer@19'];
      await project.npmInstall('@testing-library/react-native@13', ...renderer);
    });

    test('both work in one file', async () => {
      expect((await runJest(project, NATIVE_JEST, 'app/beside')).failed).toEqual({});
    });

    test('the matcher types of both compile together', async () => {
      expect(await typeErrors(project, ['app/beside.test.tsx'], TYPES)).toBe('');
    });
  });
});
