// Runs the suite under `setup/falsify.ts`, in the Jest configuration that `KITS` names.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');

const config = require('./jest.config');

const folder = fs.mkdtempSync(join(tmpdir(), 'furrow-kits-'));
const tally = join(folder, 'tally');
fs.writeFileSync(tally, '');

const setupFilesAfterEnv = [...config.setupFilesAfterEnv, '<rootDir>/setup/falsify.ts'];
const options = JSON.stringify({ ...config, rootDir: __dirname, setupFilesAfterEnv });
const { status } = spawnSync(
  process.execPath,
  [require.resolve('jest/bin/jest'), '--silent', '--config', options, ...process.argv.slice(2)],
  { stdio: 'inherit', env: { ...process.env, KITS_TALLY: tally } },
);

const rows = fs.readFileSync(tally, 'utf8').split('\n').slice(0, -1);
const sum = (column) => rows.reduce((total, row) => total + Number(row.split(' ')[column]), 0);
console.log(`${rows.length} tests: ${sum(0)} checks inverted, ${sum(1)} actions left out.`);
fs.rmSync(folder, { recursive: true });
process.exitCode = status ?? 1;
