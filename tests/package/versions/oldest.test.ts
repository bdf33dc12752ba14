import { BABEL } from '../scratch/packages';
import type { Project } from '../scratch/project';
import * as checks from './checks';

const PACKAGES = [
  ['react@18.3', 'react-dom@18.3', '@types/react@18', '@types/node@20'],
  ['jest@29', 'jest-environment-jsdom@29', 'jsdom@20', 'vitest@4.0'],
  ['react-native@0.75', '@react-native/babel-preset@0.75', '@babel/runtime@7'],
  ['@testing-library/dom@10', '@testing-library/react@16', 'fast-check@4', 'msw@2', 'nock@14'],
  BABEL,
].flat();

let project: Project;
beforeAll(async () => void (project = await checks.install('20.19', PACKAGES)));

test('Node 20.19', () => checks.checkNode(project));
test('Vitest 4.0', () => checks.checkVitest(project));
test('msw 2 and nock 14', () => checks.checkMockLibraries(project));
test('jsdom 20', () => checks.checkJsdom(project, 'Jest'));
test('React Native 0.75', () => checks.checkNative(project, 'react-native'));
