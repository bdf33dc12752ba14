import { samples } from './collect';
import { figure, median as medianOf, row, table, verdict } from './table';

/** The work, its title, and for each peer the least `peer / Furrow` that meets the target. */
const TARGETS: [name: string, title: string, targets: Record<string, number>][] = [
  ['whole run', 'Whole run', { jsdom: 2.5, limit: 1 / 1.15 }],
  ['whole CPU', 'CPU time of the whole run', {}],
  ['peak memory', 'Peak memory of the whole run', { jsdom: 2 }],
  ['mount', 'Mount and unmount', { jsdom: 4, limit: 1 / 1.2 }],
  ['role', '`getByRole` with a name', { jsdom: 300, 'happy-dom': 25 }],
  ['type', 'Type 20 keys', { jsdom: 10 }],
  ['find', '`find(Component)`', { 'react-test-renderer': 2 }],
  ['native mount', 'Native mount', { 'RNTL 13': 1, 'RNTL 14': 1 }],
  ['native role', 'Native `getByRole` with a name', { 'RNTL 13': 3, 'RNTL 14': 3 }],
  ['native text', 'Native `getAllByText`', { 'RNTL 13': 10, 'RNTL 14': 10 }],
  ['native type', 'Native, type 20 keys', { 'RNTL 13': 3, 'RNTL 14': 3 }],
];

const MOST_GROWTH = 12;

/** Below this, the allocation sampler has too few samples for a ratio. */
const LEAST_BYTES = 256 * 1024;

const median = (name: string, tool: string) => medianOf(samples.get(name)?.get(tool) ?? []);

export function comparisonTable(): string {
  const rows = TARGETS.flatMap(([name, title, targets]) => {
    const unit = name === 'peak memory' ? 'MB' : 'ms';
    const own = median(name, 'furrow');
    const peers = [...(samples.get(name)?.keys() ?? [])].filter((tool) => tool !== 'furrow');
    return peers.map((peer, index) => {
      const [theirs, target] = [median(name, peer), targets[peer]];
      const outcome = target ? verdict(theirs / own, target) : '';
      const lead = index === 0 ? [title, `${figure(own)} ${unit}`] : ['', ''];
      return row(...lead, peer, `${figure(theirs)} ${unit}`, `${figure(theirs / own)}×`, outcome);
    });
  });
  return table(['work', 'Furrow', 'peer', 'its median', 'peer ÷ Furrow', 'target'], rows);
}

export function growthTable(): string {
  const works = [...samples.keys()].flatMap((name) => /^(.*) 1000$/.exec(name)?.[1] ?? []);
  const rows = works.map((work) => {
    const cell = (suffix: string) => {
      const growth = (name: string, tool: string) =>
        median(`${name} 10000${suffix}`, tool) / median(`${name} 1000${suffix}`, tool);
      if (suffix && median(`${work} 10000${suffix}`, 'furrow') < LEAST_BYTES) return 'under 256 kB';
      // The limit's counterpart of any query is its bare walk.
      const counterpart = samples.get(`${work} 1000`)?.has('limit') ? work : 'getByRole';
      const [own, limit] = [growth(work, 'furrow'), growth(counterpart, 'limit')];
      const isMet = own <= Math.max(MOST_GROWTH, Number.isFinite(limit) ? limit : 0);
      return `${figure(own)}×${Number.isFinite(limit) ? ` (${figure(limit)}×)` : ''}${isMet ? '' : ', **missed**'}`;
    };
    const times = [1000, 10_000].map(
      (count) => `${figure(median(`${work} ${count}`, 'furrow'))} ms`,
    );
    return row(work, ...times, cell(''), cell(' bytes'));
  });
  return table(
    ['work', '1,000 rows', '10,000 rows', 'time (the limit)', 'allocation (the limit)'],
    rows,
  );
}
