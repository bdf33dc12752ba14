/** Runners and versions of React in which a test could hang, or fail for a misleading reason. */
import { tarball } from './scratch/places';
import { Project } from './scratch/project';
import { runJest, runVitest } from './scratch/runners';

const FIXTURES = 'tests/package/fixtures/hazards';

describe('Vitest', () => {
  let project: Project;
  const run = (file: string) =>
    runVitest(project, { include: [file], setupFiles: ['furrow/vitest'] });

  beforeAll(async () => {
    project = await Project.borrowing('hazards');
    project.copy(FIXTURES, '.');
    project.write({ 'tsconfig.json': { compilerOptions: { jsx: 'react-jsx' } } });
  });

  test('waits for a lazy import', async () => {
    const slow = `import { execFile } from 'node:child_process';
      await new Promise((resolve) => execFile('sleep', ['0.4'], resolve));
      export default () => 'Loaded';`;
    for (const name of ['settle-real', 'settle-fake', 'find-real', 'find-fake']) {
      project.write({ [`pages/${name}.js`]: slow });
    }
    expect((await run('lazy.test.tsx')).failed).toEqual({});
  });

  test('says that tests which render cannot run concurrently', async () => {
    const { passed, failed } = await run('concurrent.test.tsx');
    const refusal = expect.stringContaining('Tests of one file cannot run concurrently');
    expect(passed).toEqual(['with no tree takes 1 ms', 'with no tree takes 30 ms']);
    expect(Object.values(failed)).toEqual([refusal, refusal]);
  });
});

test('the preset serves a file in the edge runtime', async () => {
  const project = new Project('edge');
  await project.npmInstall(tarball(), 'react@19', 'jest@29', '@edge-runtime/jest-environment@4');
  project.copy(`${FIXTURES}/edge.test.js`, 'edge.test.js');
  expect((await runJest(project, { preset: 'furrow' })).failed).toEqual({});
});

test('on the canary of React 18.3, `use` fails with its cause and cure', async () => {
  const project = new Project('canary');
  await project.npmInstall(
    tarball(),
    'react@18.3.0-canary-14898b6a9-20240318',
    '--legacy-peer-deps',
  );
  project.copy(`${FIXTURES}/canary.cjs`, 'canary.cjs');
  const { stdout } = await project.run('node', 'canary.cjs');
  expect(stdout).toMatch(/^plain\n`use` needs React 19, but this is React 18.3.0-canary.*react@19/);
});
