/** Runs the checkout's own suites, which are written for Jest, in a scratch project. */
import type { Project } from './project';
import { runJest, runVitest, type Report } from './runners';

export const RUNNERS = {
  Jest: (project: Project, environment: string, suites: string[]): Promise<Report> =>
    runJest(project, {
      preset: 'furrow',
      testEnvironment: environment === 'happy-dom' ? '@happy-dom/jest-environment' : environment,
      testMatch: suites.map((glob) => `<rootDir>/${glob}`),
    }),
  Vitest(project: Project, environment: string, suites: string[]): Promise<Report> {
    project.write({
      'jest-global.mjs': `import { createRequire } from 'node:module';
        globalThis.jest = { ...vi, requireActual: createRequire(import.meta.url) };`,
      'tests/tsconfig.json': { compilerOptions: { jsx: 'react-jsx' } },
    });
    const setupFiles = ['furrow/vitest', './jest-global.mjs'];
    return runVitest(project, { environment, globals: true, include: suites, setupFiles });
  },
};
