/** Jest reads each module from the disk again for every test file. Asking whether it changed is cheaper. */
import fs from 'node:fs';

// A test may spy on `fs`.
const { statSync } = fs;

/** A file system's clock may be this coarse, so a file that is any newer could change unseen. */
const SETTLED_MS = 2000;

const known = new Map<string, { version: string; text?: string }>();

/** One test file's cache of sources. It starts with what earlier files read, if that still holds. */
export class SharedFiles extends Map<string, string> {
  override get(path: string): string | undefined {
    if (this.has(path)) return super.get(path);

    const version = versionOf(path);
    const file = known.get(path);
    if (file && file.version === version) return file.text;
    if (version) known.set(path, { version });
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

/**
 * Nothing for a file that is too new. Unlike the time of modification, that of change is one that no
 * installer or patch can set. But it stays when a folder is renamed, and files written together share it.
 */
function versionOf(path: string): string | undefined {
  try {
    const { ctimeMs, ino } = statSync(path);
    return Date.now() - ctimeMs > SETTLED_MS ? `${ino} ${ctimeMs}` : undefined;
  } catch {
    // Jest's own read will say what is wrong.
    return undefined;
  }
}
