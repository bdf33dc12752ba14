/** The faulty components on React 18, whose warnings and timing are not those of React 19. */
import { KNOWN_DIFFERENCES, type SetUp } from '../faults/known-differences';
import { BABEL } from './scratch/packages';
import { tarball } from './scratch/places';
import { Project } from './scratch/project';
import { runJest } from './scratch/runners';

const projects = require('../faults/projects.cjs')('furrow/compat/rtl') as Record<SetUp, object>;
const LIBRARIES = ['dom@10', 'jest-dom@~6.9', 'react@16', 'user-event@14'].map(
  (name) => `@testing-library/${name}`,
);
const NEED_REACT_19 = ['async-components', 'form-actions'];

const project = new Project('faults');
const run = (config: object) =>
  runJest(project, { ...config, testPathIgnorePatterns: NEED_REACT_19 });

test('the real libraries record what React 18 does', async () => {
  const jest = ['jest@30', 'jest-environment-jsdom@30', ...BABEL];
  await project.npmInstall(tarball(), 'react@18.3', 'react-dom@18.3', ...LIBRARIES, ...jest);
  project.copy('babel.config.js');
  project.copy('tests/faults');

  const { failed } = await run({ ...projects.oracle, globals: { IS_RECORDING: true } });
  expect(failed).toEqual({});
  expect(project.read('tests/faults/recorded/nesting.json')).toContain('validateDOMNesting');
});

// A known difference is held to its exact text on React 19 only.
test.each(['jsdom', 'stand-in'] as const)('the preset on %s gives the same', async (setUp) => {
  const known = Object.values(KNOWN_DIFFERENCES[setUp] ?? {}).flatMap(Object.keys);
  const { failed, passed } = await run(projects[setUp]);
  expect(Object.entries(failed).filter(([name]) => !known.includes(name))).toEqual([]);
  expect(passed.length).toBeGreaterThan(200);
});
