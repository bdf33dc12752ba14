/** Runs each tool in turn, round after round, so that a slow spell of the machine falls on all. */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

import { options } from '../options';
import { attemptJest } from '../run-jest';
import { REAL_SUITES, type Suite, type Tool } from './tools';

export interface Sample {
  wall: number;
  cpu: number;
  megabytes: number;
  tests: number;
  failed: string[];
}

/** By the name of the suite, then of the tool. */
export const results = new Map<string, Map<string, Sample[]>>();

export function collectRealSuite(name: string) {
  const suite = REAL_SUITES[name]!;
  const script = join(__dirname, '../../../scripts/install-packed.ts');
  execFileSync(process.execPath, [...process.execArgv, script, suite.folder], { stdio: 'inherit' });

  const tools = suite.tools.filter((tool) => options.tools.test(tool.name));
  const samples = new Map(tools.map((tool) => [tool.name, [] as Sample[]]));
  results.set(name, samples);
  for (let round = 0; round < options.rounds; round += 1) {
    for (const tool of tools) {
      // A run that had to fill Jest's transform cache is made again.
      const sample = run(name, suite, tool) ?? run(name, suite, tool);
      if (!sample) throw new Error(`Jest's transform cache does not work for ${tool.name}.`);
      samples.get(tool.name)!.push(sample);
      const failures = sample.failed.map((test) => `\n    failed: ${test}`).join('');
      console.error(
        `  ${tool.name}: ${sample.wall.toFixed(1)} s, CPU ${sample.cpu.toFixed(1)} s${failures}`,
      );
    }
  }
}

function run(name: string, suite: Suite, tool: Tool): Sample | undefined {
  const { seconds, records, output } = attemptJest({
    // Jest keeps one cache for each id.
    id: `furrow-bench-${name}`,
    rootDir: suite.folder,
    testTimeout: 60_000,
    reporters: ['default', join(__dirname, '../usage-reporter.js')],
    ...suite.config,
    ...tool.config,
  });
  const usage = records.find((record) => 'megabytes' in record);
  if (!usage) throw new Error(`Jest did not start for ${tool.name}:\n${output}`);
  return records.some((record) => record.isCold) ? undefined : { wall: seconds, ...usage };
}
