import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

import { options } from './options';

export interface Run {
  hasPassed: boolean;
  seconds: number;
  output: string;
  /** The lines that the run appended to `BENCH_OUTPUT`. */
  records: any[];
}

/** Runs Jest in a process of its own, in band. */
function attemptJest(
  config: { rootDir: string; [option: string]: unknown },
  side: string,
  paths: string[],
): Run {
  const folder = mkdtempSync(join(tmpdir(), 'furrow-bench-'));
  const file = join(folder, 'output');
  const env = { ...process.env, BENCH_SIDE: side, BENCH_OUTPUT: file };
  const node = options.profile ? ['--cpu-prof', `--cpu-prof-dir=${resolve(options.profile)}`] : [];
  const jest = require.resolve('jest/bin/jest', { paths: [config.rootDir] });
  // A timer that a library leaves behind is no part of the time.
  const args = [...node, jest, '--runInBand', '--forceExit', '--config', JSON.stringify(config)];

  try {
    writeFileSync(file, '');
    const start = performance.now();
    const { status, stderr } = spawnSync(process.execPath, [...args, ...paths], {
      cwd: config.rootDir,
      env,
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    const seconds = (performance.now() - start) / 1000;
    const lines = readFileSync(file, 'utf8').split('\n').filter(Boolean);
    return {
      hasPassed: status === 0,
      seconds,
      output: stderr,
      records: lines.map((line) => JSON.parse(line)),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Runs a micro-benchmark, in the checkout. `paths` narrow down its files. */
export function runJest(config: object, side: string, ...paths: string[]): Run {
  const defaults = { rootDir: join(__dirname, '../..'), roots: [__dirname], testTimeout: 600_000 };
  const run = attemptJest({ ...defaults, ...config }, side, paths);
  if (!run.hasPassed) throw new Error(`Jest failed for ${side}:\n${run.output}`);
  return run;
}
