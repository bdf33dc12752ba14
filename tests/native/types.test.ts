import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

test('the declarations fit React Native, and need no DOM types', () => {
  const tsc = join(__dirname, '../../node_modules/typescript/bin/tsc');
  const args = [tsc, '--project', join(__dirname, 'types'), '--listFiles'];
  const { stdout, status } = spawnSync(process.execPath, args, { encoding: 'utf8' });

  expect(stdout.split('\n').filter((line) => /error TS|lib\.dom|react-dom/.test(line))).toEqual([]);
  expect(status).toBe(0);
});
