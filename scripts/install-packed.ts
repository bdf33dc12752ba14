/**
 * Readies packages that test Furrow as a user installs it: `tsx scripts/install-packed.ts tests/kits`.
 * Each gets the dependencies in its lock file, and the present build of Furrow, packed. A lock file
 * cannot name the tarball itself, since it would pin a hash that changes with every build.
 */
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

import { installDependencies, run } from './install-locked';

const CHECKOUT = resolve(__dirname, '..');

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
