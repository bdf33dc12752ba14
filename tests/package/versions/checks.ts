/** What each end of the supported range must pass. */
import { NATIVE_JEST } from '../scratch/native-jest';
import { tarball } from '../scratch/places';
import { Project } from '../scratch/project';
import { runJest, runVitest } from '../scratch/runners';
import { typeErrors } from '../scratch/type-check';
import { RUNNERS } from '../scratch/web-suites';

/** A project on that line of Node, with the checkout's tests and the fixtures in it. */
export async function install(node: string, packages: string[]): Promise<Project> {
  const project = new Project(`node-${node}`);
  await useNode(project, node);
  const { output } = await project.npmInstall(tarball(), ...packages);
  expect(output).not.toContain('ERESOLVE');

  for (const path of ['babel.config.js', 'docs', 'tests']) project.copy(path);
  project.copy('tests/package/fixtures', '.');
  project.write({
    'suite/runner.ts': "export * from 'vitest';\nexport { vi as mocks } from 'vitest';",
    'tsconfig.json': { compilerOptions: { jsx: 'react-jsx' } },
  });
  return project;
}

export async function useNode(project: Project, line: string): Promise<void> {
  project.programs = `${process.env['FURROW_NODES']}/${line}/bin`;
  expect((await project.run('node', '--version')).stdout).toMatch(`v${line}.`);
}

/** The suites of all that leans on the inside of Node. */
export async function checkNode(project: Project): Promise<void> {
  const { failed } = await RUNNERS.Jest(project, 'node', [
    'tests/idle-time/{node,order,real-work}.test.ts',
    'tests/mocks/{flush,no-escape}.test.ts?(x)',
    'tests/network/fetch.test.ts',
    'tests/waiting/{real-fetch,settle,timing}.test.tsx',
  ]);
  expect(failed).toEqual({});
}

/** Clean-up, fake timers, `skipIdleTime` beside the runner's time limit, and the types of the matchers. */
export async function checkVitest(project: Project): Promise<void> {
  const { failed } = await runVitest(project, {
    include: ['suite/*.test.tsx', 'idle-time/*.test.ts'],
    setupFiles: ['furrow/vitest', './idle-time/set-up.ts'],
  });
  expect(failed).toEqual({ hangs: expect.stringMatching(/skipped [\d,]+ ms/) });

  project.write({
    'matchers.tsx': `import { expect } from 'vitest';${project.read('types/matchers.tsx')}`,
  });
  const options = { module: 'preserve', target: 'ESNext', types: ['node', 'furrow/vitest'] };
  expect(await typeErrors(project, ['matchers.tsx'], options)).toBe('');
}

/** On jsdom, and on the stand-in page. */
export async function checkMockLibraries(project: Project): Promise<void> {
  const setupFiles = ['furrow/vitest/document', 'furrow/vitest'];
  for (const environment of ['jsdom', 'node']) {
    expect((await runVitest(project, { dir: 'network', environment, setupFiles })).failed).toEqual(
      {},
    );
  }
}

/** The suites of all that leans on the page's own behaviour. */
export async function checkJsdom(project: Project, runner: keyof typeof RUNNERS): Promise<void> {
  const { failed } = await RUNNERS[runner](project, 'jsdom', [
    'tests/conformance/dom-basics.test.tsx',
    'tests/dom/{matchers,real,user}/*.test.{ts,tsx}',
    'tests/network/jsdom.test.ts',
  ]);
  expect(failed).toEqual({});
}

/** Those that need neither React 19 nor another library, and then `more`. */
export async function checkNative(
  project: Project,
  preset: string,
  ...more: string[]
): Promise<void> {
  const names = [
    'components',
    'conformance',
    'device-actions',
    'queries',
    'roles',
    'user-*',
    ...more,
  ];
  const testMatch = [`<rootDir>/tests/native/{${names.join()}}.native.test.tsx`];
  expect((await runJest(project, { ...NATIVE_JEST, preset, testMatch })).failed).toEqual({});
}
