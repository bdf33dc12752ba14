/** Runs each tool in turn, round after round, so that a slow spell of the machine falls on all. */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

import { options } from '../options';
import { removeFiles } from './files';
import { run, type Sample } from './run';
import { REAL_SUITES, type Suite, type Tool } from './tools';

/** By the name of the suite, then of the tool. */
export const results = new Map<string, Map<string, Sample[]>>();

export function collectRealSuite(name: string) {
  const suite = REAL_SUITES[name]!;
  const script = join(__dirname, '../../../scripts/install-packed.ts');
  execFileSync(process.execPath, [...process.execArgv, script, suite.folder], { stdio: 'inherit' });

  const tools = suite.tools.filter((tool) => options.tools.test(tool.name));
  const samples = new Map(tools.map((tool) => [tool.name, [] as Sample[]]));
  results.set(name, samples);
  removeFiles(suite.folder);
  suite.writeFiles?.(suite.folder);
  try {
    for (let round = 0; round < options.rounds; round += 1) {
      // The quickest first, since the first run may have to be made twice.
      for (const tool of tools.toReversed()) samples.get(tool.name)!.push(measure(suite, tool));
    }
  } finally {
    removeFiles(suite.folder);
  }
}

function measure(suite: Suite, tool: Tool): Sample {
  // A run that had to fill Jest's transform cache is made again.
  const sample = run(suite, tool) ?? run(suite, tool);
  if (!sample) throw new Error(`Jest's transform cache does not work for ${tool.name}.`);
  const failures = sample.failed.map((test) => `\n    failed: ${test}`).join('');
  console.error(
    `  ${tool.name}: ${sample.wall.toFixed(1)} s, CPU ${sample.cpu.toFixed(1)} s${failures}`,
  );
  return sample;
}
