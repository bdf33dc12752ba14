/** Stored snapshots hold inline styles as the project's jsdom spelt them, whichever version it is. */
import { REACT } from './scratch/packages';
import { tarball } from './scratch/places';
import { Project } from './scratch/project';
import { runVitest } from './scratch/runners';

const TEST = `import { expect, test } from 'vitest';

test.each([
  ['color', '#F00'],
  ['border', 'none'],
  ['flex', '1'],
  ['opacity', '50%'],
  ['background', 'url(a.png) RED'],
  ['transform', 'translate(0,0) scale(1.0)'],
  ['display', 'FLEX'],
  ['display', 'none', 'important'],
])('%s: %s', (...declaration) => {
  const node = document.createElement('p');
  node.style.setProperty(...declaration);
  expect(node.outerHTML).toMatchSnapshot();
});`;

const project = new Project('spelling');

beforeAll(async () => {
  await project.npmInstall(tarball(), ...REACT, 'vitest@4', 'vite@8');
  project.write({ 'spelling.test.mjs': TEST });
});

// The first has cssstyle 5. The second has no such library, like every later one.
test.each(['27', '29'])('the stand-in spells as jsdom %s does', async (version) => {
  await project.npmInstall(`jsdom@${version}`);
  expect((await runVitest(project, { environment: 'jsdom', update: 'all' })).failed).toEqual({});

  const onStandIn = await runVitest(project, { update: 'none' }, ['furrow/compat/rtl/vite']);
  expect(onStandIn.failed).toEqual({});
  expect(onStandIn.passed).toHaveLength(8);
});
