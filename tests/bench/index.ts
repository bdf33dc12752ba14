/** `npm run bench`, or `npm run bench -- web growth` for some parts. See docs/performance.md. */
import { cpus, totalmem } from 'node:os';

import { collectSuite, collectWholeRun, SUITES } from './collect';
import { comparisonTable, growthTable } from './report';

const PARTS = ['whole', ...Object.keys(SUITES)];
const asked = process.argv.slice(2);
const unknown = asked.find((part) => !PARTS.includes(part));
if (unknown) throw new Error(`There is no part "${unknown}". The parts are: ${PARTS.join(', ')}.`);

for (const part of asked.length > 0 ? asked : PARTS) {
  console.error(`Measuring ${part}…`);
  if (part === 'whole') collectWholeRun();
  else collectSuite(part);
}

const machine = `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}`;
console.log([machine, comparisonTable(), growthTable()].filter(Boolean).join('\n\n'));
