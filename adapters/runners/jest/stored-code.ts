/** Keeps bytecode in Jest's cache folder, so that the next run need not compile at all. */
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { Script, type ScriptOptions } from 'node:vm';

// A test may spy on `fs`.
const { existsSync, mkdirSync, readFileSync, writeFileSync } = fs;

const digest = (data: string | Buffer): Buffer => createHash('sha1').update(data).digest();
const DIGEST_LENGTH = 20;

/**
 * V8 checks neither that bytecode is of this source nor that it is whole. So a file is named by its
 * source, and starts with a digest of its bytecode. That also lets workers write with no lock.
 */
export class StoredCode {
  readonly #unsaved = new Map<string, Script>();

  constructor(private readonly folder: string) {}

  compile(source: string, options: ScriptOptions): Script {
    const name = digest(`${process.version}\0${options.filename}\0${source}`).toString('hex');
    const cachedData = this.#read(name);
    const script = new Script(source, { ...options, ...(cachedData && { cachedData }) });
    if (!cachedData || script.cachedDataRejected) this.#unsaved.set(name, script);
    return script;
  }

  /** Call it after a test file: V8 compiles a function only when it is first called. */
  save(): void {
    if (this.#unsaved.size === 0) return;
    try {
      mkdirSync(this.folder, { recursive: true });
      for (const [name, script] of this.#unsaved) {
        const bytecode = script.createCachedData();
        writeFileSync(join(this.folder, name), Buffer.concat([digest(bytecode), bytecode]));
      }
    } catch {
      // The next run compiles again.
    }
  }

  #read(name: string): Buffer | undefined {
    const path = join(this.folder, name);
    // An error for each module would slow the first run.
    if (!existsSync(path)) return undefined;
    try {
      const stored = readFileSync(path);
      const bytecode = stored.subarray(DIGEST_LENGTH);
      return digest(bytecode).equals(stored.subarray(0, DIGEST_LENGTH)) ? bytecode : undefined;
    } catch {
      return undefined;
    }
  }
}
