import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

it('compiles what should compile against the built declarations, and nothing that should not', () => {
  const tsc = join(__dirname, '../../node_modules/typescript/bin/tsc');
  const { stdout, status } = spawnSync(process.execPath, [tsc, '--project', __dirname], {
    encoding: 'utf8',
  });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
}, 60_000);
