/** Makes a test of each case: its outcome must be the one that the oracle recorded. */
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

import { KNOWN_DIFFERENCES, type SetUp } from './known-differences';
import { outcomeOf, type Case, type Outcome } from './outcome';
import { withoutWarnings } from './without-warnings';

/** Set by the project, in `projects.cjs`. */
declare const SET_UP: SetUp;
declare const IS_RECORDING: boolean;

const compared = SET_UP === 'own' ? withoutWarnings : (outcome: Outcome) => outcome;

function record(file: string, cases: Record<string, Case>): void {
  const outcomes: Record<string, Outcome> = {};
  test.each(Object.entries(cases))('%s', async (name, run) => {
    outcomes[name] = await outcomeOf(run);
    expect(outcomes[name]).not.toEqual({});
  });
  afterAll(() => writeFileSync(file, `${JSON.stringify(outcomes, null, 2)}\n`));
}

export function compare(cases: Record<string, Case>): void {
  const kind = basename(expect.getState().testPath!, '.faults.tsx');
  const file = join(__dirname, 'recorded', `${kind}.json`);
  if (IS_RECORDING) return record(file, cases);

  const recorded = JSON.parse(readFileSync(file, 'utf8')) as Record<string, Outcome>;
  const known = KNOWN_DIFFERENCES[SET_UP]?.[kind] ?? {};

  test('the record and the known differences name no other cases', () => {
    expect(Object.keys({ ...recorded, ...known })).toEqual(Object.keys(cases));
  });

  test.each(Object.entries(cases))('%s', async (name, run) => {
    const expected = compared({ ...recorded[name], ...known[name] } as Outcome);
    if (name in known) expect(expected).not.toEqual(compared(recorded[name]!));
    expect(compared(await outcomeOf(run))).toEqual(expected);
  });
}
