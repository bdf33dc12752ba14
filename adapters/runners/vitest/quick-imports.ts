/**
 * Vitest starts a worker for each test file, where Node loads every library again. This takes waste
 * out of that loading. It ends before the file's first hook, so tests find Node as it always is.
 */
import type * as Vitest from 'vitest';

import { readModulesAtOnce } from './read-at-once';
import { resolveOnce } from './resolve-once';
import { sharesWorker } from './shares-worker';

export function quickenImports({ beforeAll }: Pick<typeof Vitest, 'beforeAll'>): void {
  // There a library loads only once, and a file that fails to load would leave this on for the next.
  if (sharesWorker()) return;
  const end = resolveOnce() ?? readModulesAtOnce();
  beforeAll(end);
}
