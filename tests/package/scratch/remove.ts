import { rm } from 'node:fs/promises';

import { scratchFolder } from './places';

/** With `KEEP_SCRATCH=1` the projects stay, for a look at one that failed. */
export default async function remove(): Promise<void> {
  if (process.env['KEEP_SCRATCH']) console.log(`The scratch projects are in ${scratchFolder()}`);
  else await rm(scratchFolder(), { recursive: true, force: true });
}
