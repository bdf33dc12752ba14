import { type FileHooks, guardWithinFile, sharedState, skipWithinFile } from '#core';
import { configure, getConfig } from 'furrow';

import { optionsLeftIn } from './runner-options';

const file = sharedState('file-scope', () => ({ isOpen: false }));

/** Has `skipIdleTime` and `network` hold for this file, and no longer: a runner may reuse the process. */
export function scopeOptionsToFile({ beforeAll, beforeEach, afterAll }: Partial<FileHooks>): void {
  if (!beforeAll || !beforeEach || !afterAll) return;
  const hooks = { beforeAll, beforeEach, afterAll };
  // Only once, since a set-up file may have turned it off again.
  const { skipIdleTime, network = getConfig().network } =
    (!file.isOpen && optionsLeftIn(globalThis)) || {};
  file.isOpen = true;
  guardWithinFile(hooks, closeFileScope);
  // This also lifts the guard that the last file left, where files share their globals.
  configure({ network });
  skipWithinFile(hooks);
  if (skipIdleTime !== undefined) configure({ skipIdleTime });
}

/** Also for the start of a file that shares its modules with one in which no hook ever ran. */
export function closeFileScope(): void {
  if (file.isOpen) configure({ skipIdleTime: false, network: true });
  file.isOpen = false;
}
