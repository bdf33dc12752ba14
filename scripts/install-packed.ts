/**
 * Readies packages that test Furrow as a user installs it: `tsx scripts/install-packed.ts tests/kits`.
 * Each gets the dependencies in its lock file, and the present build of Furrow, packed. A lock file
 * cannot name the tarball itself, since it would pin a hash that changes with every build.
 */
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

const CHECKOUT = resolve(__dirname, '..');

/** `npm run` hands its own project's place to every npm below it. */
const { npm_config_local_prefix: _checkout, ...env } = process.env;

function run(cwd: string, command: string, ...args: string[]): void {
  execFileSync(command, args, { cwd, env, stdio: ['ignore', 'ignore', 'inherit'] });
}

/** A copy of the lock file records what is installed, so that a second run costs nothing. */
function installDependencies(folder: string): void {
  const lock = fs.readFileSync(join(folder, 'package-lock.json'), 'utf8');
  const record = join(folder, 'node_modules/.installed-lock');
  if (fs.existsSync(record) && fs.readFileSync(record, 'utf8') === lock) return;

  run(folder, 'npm', 'ci', '--prefer-offline', '--no-audit', '--no-fund');
  fs.mkdirSync(dirname(record), { recursive: true });
  fs.writeFileSync(record, lock);
}

function unpack(tarball: string, folder: string): void {
  const target = join(folder, 'node_modules/furrow');
  fs.rmSync(target, { recursive: true, force: true });
  fs.mkdirSync(target);
  run(target, 'tar', '-xzf', tarball, '--strip-components=1');
}

function installPacked(folders: string[]): void {
  if (folders.length === 0) throw new Error('Name the folder of a package, such as tests/kits.');
  if (!fs.existsSync(join(CHECKOUT, 'dist'))) throw new Error('Run `npm run build` first.');

  const scratch = fs.mkdtempSync(join(tmpdir(), 'furrow-packed-'));
  try {
    run(CHECKOUT, 'npm', 'pack', '--ignore-scripts', '--silent', '--pack-destination', scratch);
    const [tarball = ''] = fs.readdirSync(scratch);
    for (const folder of folders) {
      installDependencies(folder);
      unpack(join(scratch, tarball), folder);
    }
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}

installPacked(process.argv.slice(2).map((folder) => resolve(folder)));
