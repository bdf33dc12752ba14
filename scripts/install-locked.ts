/** Installs what a package's lock file names. */
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';

/** `npm run` hands its own project's place to every npm below it. */
const { npm_config_local_prefix: _checkout, ...env } = process.env;

export function run(cwd: string, command: string, ...args: string[]): void {
  execFileSync(command, args, { cwd, env, stdio: ['ignore', 'ignore', 'inherit'] });
}

/** A copy of the lock file records what is installed, so that a second run costs nothing. */
export function installDependencies(folder: string): void {
  const lock = fs.readFileSync(join(folder, 'package-lock.json'), 'utf8');
  const record = join(folder, 'node_modules/.installed-lock');
  if (fs.existsSync(record) && fs.readFileSync(record, 'utf8') === lock) return;

  run(folder, 'npm', 'ci', '--prefer-offline', '--no-audit', '--no-fund');
  fs.mkdirSync(dirname(record), { recursive: true });
  fs.writeFileSync(record, lock);
}
