/** The faulty components on the oldest and the newest React, whose warnings and rules differ. */
import { KNOWN_DIFFERENCES, type SetUp } from '../faults/known-differences';
import { BABEL } from './scratch/packages';
import { tarball } from './scratch/places';
import { Project } from './scratch/project';
import { runJest } from './scratch/runners';

const projects = require('../faults/projects.cjs')('furrow/compat/rtl') as Record<SetUp, object>;
const LIBRARIES = ['dom@10', 'jest-dom@~6.9', 'react@16', 'user-event@14'].map(
  (name) => `@testing-library/${name}`,
);

const project = new Project('faults');

beforeAll(async () => {
  await project.npmInstall(
    tarball(),
    ...LIBRARIES,
    'jest@30',
    'jest-environment-jsdom@30',
    ...BABEL,
  );
  project.copy('babel.config.js');
  project.copy('tests/faults');
});

describe.each<[string, SetUp, object]>([
  ['18.3', 'stand-in', { testPathIgnorePatterns: ['async-components', 'form-actions'] }],
  ['19.3', 'own', {}],
])('on React %s', (version, setUp, filter) => {
  test('the real libraries make a new record', async () => {
    await project.npmInstall(`react@${version}`, `react-dom@${version}`);
    const before = project.read('tests/faults/recorded/handlers.json');
    const globals = { SET_UP: 'oracle', IS_RECORDING: true };

    expect((await runJest(project, { ...projects.oracle, ...filter, globals })).failed).toEqual({});
    expect(project.read('tests/faults/recorded/handlers.json')).not.toBe(before);
  });

  // A known difference is held to its exact text only on the React of the checkout.
  test(`faults-${setUp} gives the same`, async () => {
    const known = Object.values(KNOWN_DIFFERENCES[setUp] ?? {}).flatMap(Object.keys);
    const { failed, passed } = await runJest(project, { ...projects[setUp], ...filter });
    expect(Object.entries(failed).filter(([name]) => !known.includes(name))).toEqual([]);
    expect(passed.length).toBeGreaterThan(200);
  });
});
