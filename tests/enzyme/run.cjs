// Runs the suite in each configuration, two at a time, and fails if any run does.
const { execFile } = require('node:child_process');
const { cpSync, rmSync } = require('node:fs');
const { join } = require('node:path');

const bin = (name) => join(__dirname, 'node_modules/.bin', name);
const at = (path) => join(__dirname, path);

const jest = (testEnvironment, more) => {
  const config = {
    testEnvironment,
    roots: ['<rootDir>/suite'],
    testTimeout: 60_000,
    setupFilesAfterEnv: ['<rootDir>/suite/set-up.cjs', 'jest-enzyme'],
    snapshotSerializers: ['enzyme-to-json/serializer'],
    transform: { '\\.jsx$': at('transform.cjs') },
    ...more,
  };
  return [bin('jest'), '-i', '--config', JSON.stringify(config)];
};

const JSDOM = require.resolve('jest-environment-jsdom');
const STAND_IN = 'furrow/environment';

/** By name: the package to run in, and the command. */
const RUNS = {
  oracle: ['react-17', ...jest(JSDOM, { testPathIgnorePatterns: ['furrow\\.test'] })],
  '18-jsdom': ['react-18', ...jest(JSDOM), '--ci'],
  '18-stand-in': ['react-18', ...jest(STAND_IN, { preset: 'furrow/compat/rtl' }), '--ci'],
  '19-jsdom': ['react-19', ...jest(JSDOM), '--ci'],
  '19-stand-in': ['react-19', ...jest(STAND_IN, { preset: 'furrow' }), '--ci'],
  '19-no-page': ['react-19', ...jest('node'), '--ci', 'suite/shallow'],
  vitest: ['react-19', bin('vitest'), 'run', '--root', '.', '--config', at('vitest.config.mjs')],
  mocha: ['react-19', bin('mocha'), '--exit', 'suite/mocha.cjs'],
  types: ['react-19', at('../../node_modules/.bin/tsc'), '--project', 'suite/types'],
  random: ['.', process.execPath, 'random.cjs'],
};

function run(name, flags) {
  const [folder, command, ...args] = RUNS[name];
  return new Promise((resolve) => {
    const options = { cwd: at(folder), maxBuffer: Infinity };
    execFile(command, [...args, ...flags], options, (error, stdout, stderr) => {
      console.log(`\n${error ? 'Failed' : 'Passed'}: node run.cjs ${name}\n${stdout}${stderr}`);
      if (error) process.exitCode = 1;
      resolve();
    });
  });
}

async function main([only, ...flags]) {
  const names = only ? only.split(',') : Object.keys(RUNS);
  if (!names.every((name) => name in RUNS))
    throw new Error(`The runs are ${Object.keys(RUNS).join(', ')}.`);

  for (const folder of ['react-17', 'react-18', 'react-19']) {
    rmSync(at(`${folder}/suite`), { recursive: true, force: true });
    cpSync(at('suite'), at(`${folder}/suite`), { recursive: true });
  }
  // Without `-u`, even the oracle may write no snapshot.
  if (!flags.includes('-u')) RUNS.oracle.push('--ci');
  const work = async () => {
    while (names.length > 0) await run(names.shift(), flags);
  };
  await Promise.all([work(), work()]);
  if (only === 'oracle' && flags.includes('-u')) {
    cpSync(at('react-17/suite/__snapshots__'), at('suite/__snapshots__'), { recursive: true });
  }
}

void main(process.argv.slice(2));
