import { BABEL } from '../scratch/packages';
import { CACHE_CHECKS, IMPORT_CHECKS } from '../scratch/import-checks';
import type { Project } from '../scratch/project';
import { runVitest } from '../scratch/runners';
import * as checks from './checks';

const PACKAGES = [
  ['react@19.3', 'react-dom@19.3', '@types/react@19', '@types/node@24'],
  ['jest@30', 'jsdom@31', 'vitest@5', 'vite@8'],
  ['react-native@0.89', '@react-native/babel-preset@0.89', '@react-native/jest-preset@0.89'],
  ['@testing-library/dom@10', '@testing-library/react@16', '@testing-library/jest-dom@8'],
  ['@babel/runtime@7', 'fast-check@4', 'msw@3', 'nock@15'],
  BABEL,
].flat();

const LOADING_CHECKS = [...IMPORT_CHECKS, ...CACHE_CHECKS];

let project: Project;
beforeAll(async () => void (project = await checks.install('24', PACKAGES)));

test('Node 24', () => checks.checkNode(project));
test('Vitest 5', () => checks.checkVitest(project));
test.each(LOADING_CHECKS)('on Node 24, %s', (_, check) => check(project));
test('msw 3 and nock 15', () => checks.checkMockLibraries(project));
test('jsdom 31', () => checks.checkJsdom(project, 'Vitest'));
test('React Native 0.89', () =>
  checks.checkNative(project, '@react-native/jest-preset', 'commands', 'focus', 'hiding'));

test('jest-dom 8 has its new matchers under the plugin', async () => {
  project.write({
    'jest-dom/new.test.jsx': `import '@testing-library/jest-dom/vitest';
      import { render } from '@testing-library/react';
      test('contains', () => {
        const { container } = render(<button>Save</button>);
        expect(container).toContainOneByRole('button', { name: 'Save' });
        expect(() => expect(container).toContainAnyByText('Delete')).toThrow('Delete');
      });`,
  });
  const config = { dir: 'jest-dom', globals: true };
  expect((await runVitest(project, config, ['furrow/compat/rtl/vite'])).failed).toEqual({});
});

test('Node 22', async () => {
  await checks.useNode(project, '22');
  await checks.checkNode(project);
});

test.each(LOADING_CHECKS)('on Node 22, %s', async (_, check) => {
  await checks.useNode(project, '22');
  await check(project);
});
