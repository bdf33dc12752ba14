import { samples } from './collect';
import { figure, median as medianOf, row, table, verdict } from './table';

/** For each peer, the least `peer / Furrow` that meets the target. */
type Targets = Record<string, number>;

const TARGETS: [name: string, title: string, targets: Targets][] = [
  ['whole run', 'Whole run', { jsdom: 2.5, limit: 1 / 1.15 }],
  ['whole CPU', 'CPU time of the whole run', {}],
  ['peak memory', 'Peak memory of the whole run', { jsdom: 2 }],
  ['mount', 'Mount and unmount', { jsdom: 4, limit: 1 / 1.2 }],
  ['role', '`getByRole` with a name', { jsdom: 500, 'happy-dom': 25 }],
  ['type', 'Type 20 keys', { jsdom: 14 }],
  ['find', '`find(Component)`', { 'react-test-renderer': 2 }],
  ['native mount', 'Native mount', { 'RNTL 13': 1, 'RNTL 14': 1 }],
  ['native role', 'Native `getByRole` with a name', { 'RNTL 13': 3, 'RNTL 14': 3 }],
  ['native text', 'Native `getAllByText`', { 'RNTL 13': 10, 'RNTL 14': 10 }],
  ['native type', 'Native, type 20 keys', { 'RNTL 13': 3, 'RNTL 14': 3 }],
];

/** The same for a Testing Library suite under the preset, whose one peer is jsdom. */
const PRESET_TARGETS: Record<string, Targets> = { role: { jsdom: 500 } };

const MOST_GROWTH = 12;

/** Below this, the allocation sampler has too few samples for a ratio. */
const LEAST_BYTES = 256 * 1024;

const median = (name: string, tool: string) => medianOf(samples.get(name)?.get(tool) ?? []);

/** The rows for one work, in which one of Furrow's tools stands against each of `peers`. */
function compare(name: string, title: string, tool: string, peers: string[], targets: Targets) {
  const unit = name === 'peak memory' ? 'MB' : 'ms';
  const own = median(name, tool);
  return peers.map((peer, index) => {
    const [theirs, target] = [median(name, peer), targets[peer]];
    const outcome = target ? verdict(theirs / own, target) : '';
    const lead = index === 0 ? [title, `${figure(own)} ${unit}`] : ['', ''];
    return row(...lead, peer, `${figure(theirs)} ${unit}`, `${figure(theirs / own)}×`, outcome);
  });
}

export function comparisonTable(): string {
  const rows = TARGETS.flatMap(([name, title, targets]) => {
    const tools = [...(samples.get(name)?.keys() ?? [])];
    const peers = tools.filter((tool) => tool !== 'furrow' && tool !== 'preset');
    const presetPeers = tools.includes('preset') ? peers.filter((peer) => peer === 'jsdom') : [];
    return [
      ...compare(name, title, 'furrow', peers, targets),
      ...compare(
        name,
        `${title}, under the preset`,
        'preset',
        presetPeers,
        PRESET_TARGETS[name] ?? {},
      ),
    ];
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
