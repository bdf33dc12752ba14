// Runs the suite in each configuration, one after another, and fails if any does.
const { spawnSync } = require('node:child_process');

const { jest, vitest } = require('./configurations.cjs');

const RUNS = Object.entries({ jest, vitest }).flatMap(([runner, configurations]) =>
  Object.keys(configurations).map((name) => [runner, name]),
);

const failed = RUNS.filter(([runner, KITS]) => {
  console.log(`\n${runner}: ${KITS}`);
  const flags = runner === 'vitest' ? ['run', '--reporter=dot'] : [];
  const env = { ...process.env, KITS };
  return (
    spawnSync('npx', [runner, ...flags], { cwd: __dirname, env, stdio: 'inherit' }).status !== 0
  );
});

for (const [runner, name] of failed) console.error(`Failed: KITS=${name} npx ${runner}`);
process.exitCode = failed.length === 0 ? 0 : 1;
