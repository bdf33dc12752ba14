// Runs the suites in Chromium, or the runs that are named, and fails if any does.
const { spawnSync } = require('node:child_process');
const { cpSync, readdirSync, rmSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

const SHARED = ['--config', 'shared/vitest.config.mjs'];

const RUNS = {
  own: { flags: [] },
  'own-18': { flags: ['--project=browser'], REACT: '18' },
  unbundled: { flags: ['--config', 'unbundled/vitest.config.mjs'], failsWith: 'not bundled' },
  shared: { flags: SHARED },
  // Where React 18 has ways of its own: errors, `act` and events.
  'shared-18': {
    flags: [...SHARED, 'react/act', 'react/errors', 'react/suspense', 'dom/real', 'held-errors'],
    REACT: '18',
  },
};

const OWN_PACKAGES = ['bench', 'browser', 'enzyme', 'expo', 'kits', 'next', 'package'];
const COPY = join(__dirname, 'generated');

/** An import finds the React and the Furrow that are nearest to its file, so the suites come here. */
function copySuites() {
  const tests = join(__dirname, '..');
  rmSync(COPY, { recursive: true, force: true });
  for (const name of readdirSync(tests).filter((each) => !OWN_PACKAGES.includes(each))) {
    cpSync(join(tests, name), join(COPY, 'tests', name), { recursive: true });
  }
  cpSync(join(tests, '../docs'), join(COPY, 'docs'), { recursive: true });
  writeFileSync(join(COPY, 'tests/tsconfig.json'), '{ "compilerOptions": { "jsx": "react-jsx" } }');
}

/** Each run starts with Vite's cache empty. A package that Vite finds late makes it reload the page. */
function passes(name) {
  console.log(`\nChromium: ${name}`);
  rmSync(join(__dirname, 'node_modules/.vite'), { recursive: true, force: true });
  const { flags, failsWith, REACT = '' } = RUNS[name];
  const { status, stdout, stderr } = spawnSync(
    join(__dirname, 'node_modules/.bin/vitest'),
    ['run', '--reporter=dot', ...flags],
    { cwd: __dirname, env: { ...process.env, REACT }, encoding: 'utf8', maxBuffer: Infinity },
  );
  const output = stdout + stderr;
  if (failsWith && status !== 0 && output.includes(failsWith)) return true;
  console.log(output);
  const hasReloaded = /optimized dependencies changed|unexpectedly reloaded/.test(output);
  return !failsWith && status === 0 && !hasReloaded;
}

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(RUNS);
const unknown = asked.find((name) => !(name in RUNS));
if (unknown)
  throw new Error(`No run is called ${unknown}. There are: ${Object.keys(RUNS).join(', ')}.`);

copySuites();
const failed = asked.filter((name) => !passes(name));
rmSync(COPY, { recursive: true });

for (const name of failed) console.error(`Failed: node run.cjs ${name}`);
process.exitCode = failed.length === 0 ? 0 : 1;
