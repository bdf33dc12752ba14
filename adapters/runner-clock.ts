import { configure } from '../src/config';
import { skipWithinFile, type FileHooks } from '../src/idle-time';

/** Has `skipIdleTime` hold for this file's tests, and no longer: a runner may reuse the process. */
export function scopeClockToFile({ beforeAll, afterAll }: Partial<FileHooks>): void {
  if (!beforeAll || !afterAll) return;
  skipWithinFile({ beforeAll, afterAll });
  afterAll(() => configure({ skipIdleTime: false }));
}
