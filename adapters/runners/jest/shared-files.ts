/** Jest reads each module from the disk again for every test file. Asking whether it changed is cheaper. */
import fs from 'node:fs';

// A test may spy on `fs`.
const { statSync } = fs;

/** A file system's clock may be this coarse, so a file that is any newer could change unseen. */
const SETTLED_MS = 2000;

const known = new Map<string, { changedAt: number; text?: string }>();

/** One test file's cache of sources. It starts with what earlier files read, if that still holds. */
export class SharedFiles extends Map<string, string> {
  override get(path: string): string | undefined {
    if (this.has(path)) return super.get(path);

    const changedAt = lastChangeOf(path);
    const file = known.get(path);
    if (file?.changedAt === changedAt) return file.text;
    if (Date.now() - changedAt > SETTLED_MS) known.set(path, { changedAt });
    else known.delete(path);
    return undefined;
  }

  /** Jest calls this with what it read, after `get` gave nothing. */
  override set(path: string, text: string): this {
    const file = known.get(path);
    if (file) file.text ??= text;
    return super.set(path, text);
  }
}

/** Unlike the time of modification, this is one that no installer or patch can set. */
function lastChangeOf(path: string): number {
  try {
    return statSync(path).ctimeMs;
  } catch {
    // Jest's own read will say what is wrong.
    return Infinity;
  }
}
