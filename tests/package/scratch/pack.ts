import { mkdtemp, readdir, realpath, rename } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { CHECKOUT, tarball } from './places';
import { run } from './run';

/** Builds and packs the checkout, once for all test files. */
export default async function pack(): Promise<void> {
  const folder = await realpath(await mkdtemp(join(tmpdir(), 'furrow-')));
  process.env['FURROW_SCRATCH'] = folder;
  await run(CHECKOUT, ['npm', 'pack', '--pack-destination', folder]);
  const [packed] = await readdir(folder);
  await rename(join(folder, packed as string), tarball());
}
