/** Runs each tool in turn, round after round, so that a slow spell of the machine falls on all. */
import { deepStrictEqual } from 'node:assert';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import type { Measurement } from './measure';
import { options } from './options';
import { runJest } from './run-jest';

type Tools = Record<string, [side: string, config?: object]>;

const WEB: Tools = {
  furrow: ['furrow'],
  preset: ['testing-library', { preset: './dist/rtl-preset.cjs' }],
  limit: ['limit'],
  jsdom: ['testing-library', { testEnvironment: 'jsdom' }],
  'happy-dom': ['testing-library', { testEnvironment: '@happy-dom/jest-environment' }],
};

const { preset, transform } = require('../../jest.config.js').projects.find(
  ({ displayName }) => displayName === 'native',
);
const NATIVE = { preset, transform };

export const SUITES: Record<string, [file: string, tools: Tools]> = {
  web: ['web/workloads', WEB],
  find: ['web/find', { furrow: ['furrow'], 'react-test-renderer': ['react-test-renderer'] }],
  native: [
    'native/workloads',
    {
      furrow: ['furrow/native', NATIVE],
      'RNTL 13': ['@testing-library/react-native/pure', NATIVE],
      'RNTL 14': ['rntl-14/pure', NATIVE],
    },
  ],
  growth: ['web/growth', { furrow: ['furrow'], limit: ['limit'] }],
};

/** Samples by the name of the work, then of the tool. */
export const samples = new Map<string, Map<string, number[]>>();
const answers = new Map<string, unknown>();

function record(name: string, tool: string, ...values: number[]) {
  const byTool = samples.get(name) ?? new Map<string, number[]>();
  samples.set(name, byTool.set(tool, [...(byTool.get(tool) ?? []), ...values]));
}

function inRounds(
  tools: Tools,
  rounds: number,
  run: (tool: string, side: string, config: object, round: number) => void,
) {
  for (let round = 0; round < rounds; round += 1) {
    for (const [tool, [side, config = {}]] of Object.entries(tools)) {
      if (tool === 'furrow' || options.tools.test(tool)) run(tool, side, config, round);
    }
  }
}

export function collectSuite(suite: string) {
  const [file, tools] = SUITES[suite]!;
  inRounds(tools, options.rounds, (tool, side, config, round) => {
    const testMatch = [join(__dirname, `${file}.bench.tsx`)];
    const { records } = runJest({ ...config, testMatch, globals: { ROUND: round } }, side);
    for (const { name, milliseconds, bytes, answer } of records as Measurement[]) {
      if (!answers.has(name)) answers.set(name, answer);
      deepStrictEqual(answer, answers.get(name), `${tool} gave another answer for "${name}".`);
      record(name, tool, ...milliseconds);
      if (bytes !== undefined) record(`${name} bytes`, tool, bytes);
    }
  });
}

export function collectWholeRun() {
  const folder = join(__dirname, 'generated');
  const source =
    "require('../web/whole-run').defineTests(require(`../web/${process.env.BENCH_SIDE}`).side);\n";
  mkdirSync(folder, { recursive: true });
  try {
    for (let file = 0; file < 20; file += 1) writeFileSync(join(folder, `${file}.js`), source);

    const run = (files: string, tool: string, side: string, config: object) => {
      const setUp = tool === 'furrow' ? { preset: './jest.preset.js' } : config;
      const reporters = ['default', join(__dirname, 'usage-reporter.js')];
      return runJest({ ...setUp, reporters, testMatch: [`${folder}/*.js`] }, side, files);
    };
    // One file fills Jest's transform cache with all that the twenty import.
    inRounds(WEB, 1, (tool, side, config) => run('generated/0.js', tool, side, config));
    inRounds(WEB, options.rounds, (tool, side, config) => {
      const { seconds, records } = run('generated', tool, side, config);
      record('whole run', tool, seconds * 1000);
      record('whole CPU', tool, records[0].cpu * 1000);
      record('peak memory', tool, records[0].megabytes);
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
