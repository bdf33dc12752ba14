// Runs the suite in each configuration, one after another, and fails if any does.
const { spawnSync } = require('node:child_process');
const {
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} = require('node:fs');
const { join } = require('node:path');

const { jest, vitest } = require('./configurations.cjs');

const ROWS = Object.entries({ jest, vitest }).flatMap(([runner, configurations]) =>
  Object.keys(configurations).map((name) => [runner, name]),
);

/** Each runner and each page once without Testing Library's packages. `--all` runs every pair. */
const BUNDLED = ['jest face-skipping', 'vitest face-jsdom'];

const RUNS = ROWS.flatMap(([runner, name]) => {
  const both = process.argv.includes('--all') && name.startsWith('face');
  const removals = both ? [false, true] : [BUNDLED.includes(`${runner} ${name}`)];
  return removals.map((isRemoved) => ({ runner, name, isRemoved }));
});

const PACKAGES = join(__dirname, 'node_modules/@testing-library');
const ASIDE = join(__dirname, 'node_modules/.testing-library');

/** A package that exports nothing takes each one's place. Or Node would find the repository's own. */
function setRemoved(isRemoved) {
  if (isRemoved === existsSync(ASIDE)) return;
  if (!isRemoved) {
    rmSync(PACKAGES, { recursive: true, force: true });
    renameSync(ASIDE, PACKAGES);
    return;
  }
  renameSync(PACKAGES, ASIDE);
  for (const name of readdirSync(ASIDE)) {
    mkdirSync(join(PACKAGES, name), { recursive: true });
    writeFileSync(join(PACKAGES, name, 'package.json'), '{ "exports": {} }');
  }
}

const titleOf = ({ runner, name, isRemoved }) =>
  `KITS=${name} npx ${runner}${isRemoved ? ', with Testing Library removed' : ''}`;

const failed = RUNS.filter((run) => {
  console.log(`\n${titleOf(run)}`);
  setRemoved(run.isRemoved);
  const own = run.runner === 'vitest' ? ['run', '--reporter=dot'] : [];
  const flags = [...own, '--maxWorkers=100%'];
  const options = { cwd: __dirname, env: { ...process.env, KITS: run.name }, stdio: 'inherit' };
  return spawnSync('npx', [run.runner, ...flags], options).status !== 0;
});
setRemoved(false);

for (const run of failed) console.error(`Failed: ${titleOf(run)}`);
process.exitCode = failed.length === 0 ? 0 : 1;
