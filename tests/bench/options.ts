import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: process.env['BENCH_ROUNDS'] ?? '3' },
    tools: { type: 'string', default: '' },
    profile: { type: 'string' },
  },
});

export const options = {
  parts: positionals,
  rounds: Number(values.rounds),
  /** Picks tools by name. In a micro-benchmark, Furrow always runs. */
  tools: new RegExp(values.tools),
  /** A folder that gets a CPU profile of each run. */
  profile: values.profile,
};

if (!Number.isInteger(options.rounds) || options.rounds < 1) {
  throw new Error(`--rounds takes a whole number from 1, but got "${values.rounds}".`);
}
