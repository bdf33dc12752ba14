import { BABEL } from './scratch/packages';
import { tarball } from './scratch/places';
import { Project } from './scratch/project';
import { runJest } from './scratch/runners';

const starter = new Project('starter');

beforeAll(() => starter.npmInstall(tarball(), 'react@19', 'jest@30', 'fast-check@4', ...BABEL));

test("an empty project runs the example with `preset: 'furrow'`, and prints the tree", async () => {
  for (const file of ['profile.tsx', 'profile.test.tsx'])
    starter.copy(`docs/example/${file}`, file);
  starter.copy('babel.config.js');

  const { failed, output } = await runJest(starter, { preset: 'furrow' });
  expect(failed).toEqual({});
  expect(output).toContain('<Profile id={1}>');
});

// Each line has its own Furrow and React, in a project inside the starter, whose Jest it shares.
describe.each(['18.3', '19.0', '19.1', '19.2', '19.3'])('React %s', (line) => {
  let project: Project;

  test('installs with no peer warning and a valid tree', async () => {
    project = new Project(`react-${line}`, starter.folder);
    const { output } = await project.npmInstall(tarball(), `react@~${line}.0`);
    expect(output).not.toMatch(/peer|ERESOLVE|EBADENGINE/i);
    expect(await project.installedPackages()).toContain('furrow');
  });

  test('passes the conformance suite', async () => {
    project.copy('babel.config.js');
    project.copy('tests');
    project.write({
      'tests/conformance/line.test.js': `test('the line', () => expect(require('react').version).toMatch('${line}.'));`,
    });

    const { failed, passed } = await runJest(project, {
      preset: 'furrow',
      roots: ['tests/conformance'],
    });
    expect(failed).toEqual({});
    expect(passed).toContain('the line');
    expect(passed.length).toBeGreaterThan(1);
  });
});

test('React 17 gets an error that names its version and the supported range', async () => {
  const project = new Project('react-17');
  await project.npmInstall(tarball(), 'react@17.0.2', '--legacy-peer-deps');
  project.copy('tests/package/fixtures/scripts', '.');

  const { ok, output } = await project.attempt('node', 'plain.cjs');
  expect(ok).toBe(false);
  expect(output).toContain('Furrow supports React 18.3 to 19.x, but React 17.0.2 is installed.');
});
