/** The package manager clones the last commit, installs its tools and runs `prepare`. */
import { pathToFileURL } from 'node:url';

import { CHECKOUT } from './scratch/places';
import { Project } from './scratch/project';
import { run } from './scratch/run';

test.each(['npm', 'pnpm'] as const)('%s installs Furrow from a git URL', async (manager) => {
  const commit = (await run(CHECKOUT, ['git', 'rev-parse', 'HEAD'])).stdout.trim();
  const project = new Project(`git-${manager}`);
  const url = `git+${pathToFileURL(CHECKOUT).href}#${commit}`;
  // pnpm runs the `prepare` script only of a package that the project lists.
  project.write({ 'pnpm-workspace.yaml': { onlyBuiltDependencies: [`furrow@${url}`] } });
  await project[`${manager}Install`](url, 'react@19');

  project.copy('tests/package/fixtures/scripts', '.');
  const { stdout } = await project.run('node', '--test', '--test-reporter=tap', 'node-test.mjs');
  expect(stdout).toContain('# pass 3\n# fail 0');
});
