import { type FileHooks, sharedState, skipWithinFile } from '#core';
import { configure } from 'furrow';

const file = sharedState('clock-scope', () => ({ isOpen: false }));

/** Has `skipIdleTime` hold for this file's tests, and no longer: a runner may reuse the process. */
export function scopeClockToFile({ beforeAll, afterAll }: Partial<FileHooks>): void {
  if (!beforeAll || !afterAll) return;
  file.isOpen = true;
  skipWithinFile({ beforeAll, afterAll });
  afterAll(closeClockScope);
}

/** Also for the start of a file that shares its modules with one in which no hook ever ran. */
export function closeClockScope(): void {
  if (file.isOpen) configure({ skipIdleTime: false });
  file.isOpen = false;
}
