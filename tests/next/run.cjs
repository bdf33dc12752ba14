// Runs the suite in each configuration, or in those that are named, and fails if any does.
const { spawnSync } = require('node:child_process');
const { cpSync, readdirSync, rmSync } = require('node:fs');
const { join } = require('node:path');

const configurations = require('./configurations.cjs');

const LINES = {
  16: { folder: __dirname, names: Object.keys(configurations) },
  15: { folder: join(__dirname, 'next-15'), names: ['jest-stand-in', 'jest-preset', 'vitest'] },
};

// An import finds the Next that is nearest to its file, so Next 15 gets a copy of everything.
const SHARED = [
  'app',
  'setup',
  'suite',
  'configurations.cjs',
  'jest.config.js',
  'next.config.js',
  'tsconfig.json',
  'vitest.config.mjs',
];
const copies = SHARED.map((name) => [join(__dirname, name), join(LINES[15].folder, name)]);

function passes(line, name) {
  console.log(`\nNext ${line}: ${name}`);
  const { runner } = configurations[name];
  const env = {
    ...process.env,
    CONFIGURATION: name,
    NEXT_LINE: line,
    // Next must neither report to its makers, nor ask the registry how to mend a lock file.
    NEXT_TELEMETRY_DISABLED: '1',
    NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
  };
  const flags = runner === 'vitest' ? ['run', '--reporter=dot', '--maxWorkers=1'] : ['--runInBand'];
  const options = { cwd: LINES[line].folder, env, stdio: 'inherit' };
  return spawnSync(join(__dirname, 'node_modules/.bin', runner), flags, options).status === 0;
}

// Next would download its compiler.
for (const { folder } of Object.values(LINES)) {
  if (readdirSync(join(folder, 'node_modules/@next')).some((name) => name.startsWith('swc-')))
    continue;
  throw new Error(`${folder} lacks Next's compiler. Install it with its optional dependencies.`);
}

const asked = process.argv.slice(2);
const runs = Object.entries(LINES)
  .flatMap(([line, { names }]) => names.map((name) => [line, name]))
  .filter((run) => asked.every((word) => run.includes(word)));
if (runs.length === 0) throw new Error(`No run is called ${asked.join(' ')}.`);

for (const [source, copy] of copies) cpSync(source, copy, { recursive: true });
const failed = runs.filter((run) => !passes(...run));
for (const [, copy] of copies) rmSync(copy, { recursive: true });

for (const run of failed) console.error(`Failed: node run.cjs ${run.join(' ')}`);
process.exitCode = failed.length === 0 ? 0 : 1;
