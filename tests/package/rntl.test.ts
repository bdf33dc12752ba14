/** One set of tests passes on RNTL 13, which is the oracle, and on the packed face with no set-up. */
import { NATIVE_JEST } from './scratch/native-jest';
import { Project } from './scratch/project';
import { runJest } from './scratch/runners';

const { setupFilesAfterEnv: _furrow, ...RNTL } = NATIVE_JEST;
const FACE = {
  ...RNTL,
  moduleNameMapper: { '^@testing-library/react-native(/pure)?$': 'furrow/compat/rntl$1' },
};

let project: Project;

beforeAll(async () => {
  project = await Project.borrowing('rntl');
  project.copy('tests/package/fixtures/rntl', 'app');
  project.write({ 'fake-timers.js': 'jest.useFakeTimers();\n' });
});

describe.each([
  ['RNTL', RNTL],
  ['the face', FACE],
  ['the face beside furrow/jest', { ...NATIVE_JEST, ...FACE }],
])('on %s', (_, config) => {
  test('screen, waits, clean-up and matchers behave as in RNTL', async () => {
    const plain = { ...config, testPathIgnorePatterns: ['faked-early', 'node_modules'] };
    expect((await runJest(project, plain, 'app/')).failed).toEqual({});
  });

  test('timers can be faked in `setupFiles`', async () => {
    const early = { ...config, setupFiles: ['<rootDir>/fake-timers.js'] };
    expect((await runJest(project, early, 'app/faked-early')).failed).toEqual({});
  });
});
