/**
 * Vitest starts a worker for each test file, where Node loads every library again. This takes waste
 * out of that loading. Each file still runs every module afresh.
 */
import type * as Vitest from 'vitest';

import { startCompileCache } from './compile-cache';
import { readModulesAtOnce } from './read-at-once';
import { resolveOnce } from './resolve-once';
import { sharesWorker } from './shares-worker';

type Hooks = Pick<typeof Vitest, 'afterAll' | 'beforeAll'>;

export function quickenImports({ afterAll, beforeAll }: Hooks): void {
  // There a library loads only once, and a file that fails to load would leave this on for the next.
  if (sharesWorker()) return;

  const save = startCompileCache();
  const end = resolveOnce() ?? readModulesAtOnce();
  // Tests find Node's loader as it always is. Saving frees the cache's memory too.
  beforeAll(end);
  beforeAll(save);
  afterAll(save);
}
