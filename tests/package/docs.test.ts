import { readExamples, type Example } from './scratch/examples';
import { NATIVE_JEST } from './scratch/native-jest';
import { tool } from './scratch/places';
import { Project } from './scratch/project';
import { runJest, runVitest } from './scratch/runners';
import { typeErrors } from './scratch/type-check';

const examples = readExamples();
let project: Project;

beforeAll(async () => {
  project = await Project.borrowing('docs');
  project.copy('babel.config.js');
  project.write({
    ...Object.fromEntries(examples.map(({ file, code }) => [file, code])),
    'tsconfig.json': { compilerOptions: { jsx: 'react-jsx' } },
  });
});

test('every example compiles', async () => {
  const types = ['node', 'jest', 'furrow/jest', 'furrow/vitest'];
  const options = { types, module: 'preserve', moduleDetection: 'force', skipLibCheck: true };
  const files = examples.map(({ file }) => file);
  expect(await typeErrors(project, files, { ...options, target: 'ES2023' })).toBe('');
});

const RUNNERS: Record<Example['kind'], (files: string[]) => Promise<object>> = {
  web: async (files) => (await runJest(project, { preset: 'furrow' }, ...files)).failed,
  native: async (files) => (await runJest(project, NATIVE_JEST, ...files)).failed,
  vitest: async (include) =>
    (await runVitest(project, { include, setupFiles: ['furrow/vitest'] })).failed,
  async node(files) {
    const { ok, output } = await project.attempt(tool('tsx'), '--test', ...files);
    return ok ? {} : { output };
  },
};

const tests = examples.filter(({ isTest }) => isTest);

test.each([...new Set(tests.map(({ kind }) => kind))])('the %s examples pass', async (kind) => {
  const files = tests.filter((example) => example.kind === kind).map(({ file }) => file);
  expect(await RUNNERS[kind](files)).toEqual({});
});
