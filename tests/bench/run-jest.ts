import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const ROOT = join(__dirname, '../..');

export interface Run {
  seconds: number;
  /** The lines that the run appended to `BENCH_OUTPUT`. */
  records: any[];
}

/** Runs Jest in a process of its own, in band. */
export function runJest(config: object, side: string): Run {
  const folder = mkdtempSync(join(tmpdir(), 'furrow-bench-'));
  const output = join(folder, 'output');
  const whole = JSON.stringify({
    rootDir: ROOT,
    roots: [__dirname],
    testTimeout: 600_000,
    ...config,
  });
  const env = { ...process.env, BENCH_SIDE: side, BENCH_OUTPUT: output };

  try {
    const start = performance.now();
    const args = [join(ROOT, 'node_modules/jest/bin/jest.js'), '--runInBand', '--config', whole];
    const { status, stderr } = spawnSync(process.execPath, args, {
      cwd: ROOT,
      env,
      encoding: 'utf8',
    });
    const seconds = (performance.now() - start) / 1000;
    if (status !== 0) throw new Error(`Jest failed for ${side}:\n${stderr}`);
    return {
      seconds,
      records: readFileSync(output, 'utf8')
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
