/** `npm run bench`, or `npm run bench -- kits web --rounds 1`. See docs/performance.md. */
import { cpus, totalmem } from 'node:os';

import { collectSuite, collectWholeRun, SUITES } from './collect';
import { options } from './options';
import { comparisonTable, growthTable } from './report';
import { collectRealSuite } from './suites/collect';
import { realSuiteTables, sharesTable } from './suites/report';
import { REAL_SUITES } from './suites/tools';

const PARTS = [...Object.keys(REAL_SUITES), 'whole', ...Object.keys(SUITES)];
const unknown = options.parts.find((part) => !PARTS.includes(part));
if (unknown) throw new Error(`There is no part "${unknown}". The parts are: ${PARTS.join(', ')}.`);

for (const part of options.parts.length > 0 ? options.parts : PARTS) {
  console.error(`Measuring ${part}…`);
  if (part in REAL_SUITES) collectRealSuite(part);
  else if (part === 'whole') collectWholeRun();
  else collectSuite(part);
}

const machine = `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}`;
const tables = [...realSuiteTables(), sharesTable(), comparisonTable(), growthTable()];
console.log([machine, ...tables].filter(Boolean).join('\n\n'));
