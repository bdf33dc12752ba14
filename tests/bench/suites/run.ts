/** One run of a realistic suite, under either runner. */
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';

import { options } from '../options';
import { GENERATED } from './files';
import { sharesIn, type Shares } from './shares';
import type { Suite, Tool } from './tools';

export interface Sample {
  wall: number;
  cpu: number;
  megabytes: number;
  tests: number;
  failed: string[];
  /** Only with `--profile`. */
  shares?: Shares;
}

const COMMANDS = {
  Jest({ folder, title, jest }: Suite, { config, workers }: Tool) {
    // Jest keeps one cache for each id.
    const id = `furrow-bench-${title.replace(/\W/g, '')}`;
    const testEnvironmentOptions = {
      ...jest['testEnvironmentOptions'],
      ...config['testEnvironmentOptions'],
    };
    const all = {
      id,
      rootDir: folder,
      testTimeout: 60_000,
      ...jest,
      ...config,
      testEnvironmentOptions,
    };
    const bin = require.resolve('jest/bin/jest', { paths: [folder] });
    const pool = workers === 1 ? '--runInBand' : `--maxWorkers=${workers}`;
    // A timer that a library leaves behind is no part of the time.
    return [bin, pool, '--forceExit', '--json', '--config', JSON.stringify(all)];
  },
  Vitest({ folder, vitest }: Suite, { config: { plugin, ...own }, workers }: Tool) {
    const test = { globals: true, testTimeout: 60_000, maxWorkers: workers, ...vitest, ...own };
    const file = join(folder, GENERATED, 'vitest.config.mjs');
    const plugins = plugin ? `furrow(${JSON.stringify(plugin)})` : '';
    writeFileSync(
      file,
      `import furrow from 'furrow/compat/rtl/vite';
      export default { server: { fs: { strict: false } }, plugins: [${plugins}], test: ${JSON.stringify(test)} };`,
    );
    const bin = join(require.resolve('vitest/package.json', { paths: [folder] }), '../vitest.mjs');
    return [bin, 'run', '--config', file, '--root', folder, '--reporter=json'];
  },
};

function failuresIn({ name, status, assertionResults }: any): string[] {
  const titles = assertionResults.flatMap((test) => (test.status === 'failed' ? test.title : []));
  const all = status === 'failed' && titles.length === 0 ? ['the whole file'] : titles;
  return all.map((title) => `${basename(name)}: ${title}`);
}

/** Gives nothing for a run that had to fill Jest's transform cache. */
export function run(suite: Suite, tool: Tool): Sample | undefined {
  const scratch = mkdtempSync(join(tmpdir(), 'furrow-bench-'));
  const [output, report] = [join(scratch, 'output'), join(scratch, 'report.json')];
  const profiles = join(scratch, 'profiles');
  const node = options.profile ? ['--cpu-prof', `--cpu-prof-dir=${profiles}`] : [];
  const command = [...node, ...COMMANDS[tool.runner](suite, tool), `--outputFile=${report}`];
  try {
    const { stderr } = spawnSync('node', [join(__dirname, 'usage.cjs'), 'node', ...command], {
      cwd: suite.folder,
      env: { ...process.env, BENCH_OUTPUT: output },
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    if (!existsSync(report)) throw new Error(`${tool.name} did not start:\n${stderr}`);

    const records = readFileSync(output, 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    if (records.some((record) => record.isCold)) return undefined;
    const { numTotalTests: tests, testResults } = JSON.parse(readFileSync(report, 'utf8'));
    const sample = { ...records.at(-1), tests, failed: testResults.flatMap(failuresIn) };
    if (!options.profile) return sample;
    cpSync(profiles, options.profile, { recursive: true });
    return { ...sample, shares: sharesIn(profiles) };
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
