import { figure, median, row, table, verdict } from '../table';
import { results } from './collect';
import type { Sample } from './run';
import { OWNERS } from './shares';
import { REAL_SUITES } from './tools';

const UNITS = { wall: 's', cpu: 's', megabytes: 'MB' };

/** A table for each suite. In brackets is the peer's figure divided by Furrow's. */
export function realSuiteTables(): string[] {
  return [...results].map(([name, samples]) => {
    const { title, tools } = REAL_SUITES[name]!;
    const of = (tool: string, key: keyof typeof UNITS) =>
      median(samples.get(tool)!.map((sample) => sample[key]));

    const rows = tools
      .filter((tool) => samples.has(tool.name))
      .map(({ name: tool, peer: wanted, target }) => {
        const peer = wanted && samples.has(wanted) ? wanted : undefined;
        const ratio = (key: keyof typeof UNITS) => (peer ? of(peer, key) / of(tool, key) : NaN);
        const cell = (key: keyof typeof UNITS) =>
          `${figure(of(tool, key))} ${UNITS[key]}${peer ? ` (${figure(ratio(key))}×)` : ''}`;
        const verdicts =
          peer && target
            ? [verdict(ratio('wall'), target), verdict(ratio('megabytes'), 1)]
            : ['', ''];
        return row(
          tool,
          cell('wall'),
          cell('cpu'),
          cell('megabytes'),
          passes(samples.get(tool)!),
          ...verdicts,
        );
      });
    const heads = [
      'tool',
      'wall time',
      'CPU time',
      'peak memory',
      'passed',
      'time target',
      'memory target',
    ];
    return `${title}\n\n${table(heads, rows)}`;
  });
}

/** With `--profile`: each owner's share of the time in which a main thread was at work. */
export function sharesTable(): string {
  const rows = [...results].flatMap(([name, samples]) =>
    [...samples].flatMap(([tool, [sample]]) => {
      const { shares } = sample!;
      if (!shares) return [];
      const busy = OWNERS.reduce((sum, owner) => sum + shares[owner], 0);
      const parts = OWNERS.map((owner) => `${Math.round((shares[owner] / busy) * 100)}%`);
      return row(name, tool, ...parts);
    }),
  );
  return table(['suite', 'tool', ...OWNERS], rows);
}

/** The worst round counts. A test that fails may have run up to a timeout, or have stopped early. */
function passes(samples: Sample[]): string {
  const { tests, failed } = samples.toSorted((a, b) => b.failed.length - a.failed.length)[0]!;
  return failed.length === 0 ? `all ${tests}` : `**${failed.length} of ${tests} failed**`;
}
