/** Each recipe runs as it is printed, on the real libraries, beside a copy of its test with a fault. */
import { join } from 'node:path';

import { installDependencies } from '../../scripts/install-locked';
import { CHECKOUT } from './scratch/places';
import { Project } from './scratch/project';
import { readRecipes } from './scratch/recipes';
import { runAsConfigured } from './scratch/runners';
import { typeErrors } from './scratch/type-check';

/** It has every library that a recipe needs, and CI installs it anyway. */
const LENDER = 'tests/kits';

const FAULTS: Record<string, [sound: string, faulty: string, message: string]> = {
  msw: ["text('Ada')", "text('Grace')", 'Hello, Grace'],
  'Storybook stories': ['run({', 'run({ args: { start: 1 },', 'Seeds: 2'],
  'next/jest': ["name: 'Ada'", "name: 'Grace'", 'Basket of Grace'],
  axe: [' aria-label="Search"', '', 'Form elements must have labels'],
  'Failing on console errors': ['</p>', '<div /></p>', 'cannot be a descendant of <p>'],
};

const TYPES = {
  types: ['node', 'jest', 'furrow/jest', 'furrow/vitest'],
  module: 'preserve',
  skipLibCheck: true,
};

beforeAll(() => {
  installDependencies(join(CHECKOUT, LENDER));
  // Next must neither report to its makers, nor ask the registry how to mend a lock file.
  Object.assign(process.env, { NEXT_TELEMETRY_DISABLED: '1', NEXT_IGNORE_INCORRECT_LOCKFILE: '1' });
});

test.each(Object.entries(readRecipes()))('the recipe for %s', async (title, files) => {
  const [sound, faulty, message] = FAULTS[title]!;
  const names = Object.keys(files);
  const testFile = names.find((name) => name.includes('.test.'))!;
  const project = await Project.borrowing('recipe', LENDER);
  if (title !== 'next/jest') project.copy('babel.config.js');
  project.write({
    ...files,
    'tsconfig.json': { compilerOptions: { jsx: 'react-jsx' } },
    [testFile.replace('.test.', '.faulty.test.')]: files[testFile]!.replace(
      sound,
      faulty,
    ).replaceAll("test('", "test('with a fault, "),
  });

  const runner = 'jest.config.js' in files ? 'jest' : 'vitest';
  const { passed, failed } = await runAsConfigured(project, runner);
  expect(Object.entries(failed)).toEqual([
    [expect.stringMatching(/^with a fault/), expect.stringContaining(message)],
  ]);
  expect(passed).toContain(Object.keys(failed)[0]!.replace('with a fault, ', ''));

  const typed = names.filter((name) => /\.tsx?$/.test(name));
  if (typed.length > 0) expect(await typeErrors(project, typed, TYPES)).toBe('');
});
