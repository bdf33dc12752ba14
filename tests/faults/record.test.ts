/** A record in which nothing goes wrong would hold any set-up to nothing. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

import type { Outcome } from './outcome';

const folder = join(__dirname, 'recorded');
const cases = readdirSync(folder).flatMap((file) =>
  Object.entries<Outcome>(JSON.parse(readFileSync(join(folder, file), 'utf8'))),
);
const having = (field: keyof Outcome) => cases.filter(([, outcome]) => field in outcome).length;

test('the known number of cases log, throw or report an error', () => {
  expect({
    cases: cases.length,
    logs: having('logs'),
    thrown: having('thrown'),
    reported: having('reported'),
  }).toMatchInlineSnapshot(`
   {
     "cases": 320,
     "logs": 141,
     "reported": 21,
     "thrown": 81,
   }
  `);
});

test('no sound case crashes', () => {
  const sound = cases.filter(([name]) => name.startsWith('sound:'));
  expect(sound.length).toBeGreaterThan(0);
  expect(sound.filter(([, { thrown, reported }]) => thrown ?? reported)).toEqual([]);
});
