import fc from 'fast-check';

import { plans, scenarioOf } from './user-event/random-scenario';
import { record } from './user-event/recorder';
import { onOracle, PAGES } from './user-event/sides';

const { FUZZ_SEED: seed = 7, FUZZ_RUNS: runs = 80 } = process.env;

it.each(PAGES)(
  'gives the events, values, selection and focus of user-event for random actions on %s',
  async (_, onPage) => {
    const agrees = fc.asyncProperty(plans, async (plan) => {
      const scenario = scenarioOf(plan);
      const expected = await record(onOracle, scenario);
      // user-event crashes at Home or End on a checkbox.
      fc.pre(!expected.some((entry) => entry.includes('Not implemented')));
      expect(await record(onPage, scenario)).toEqual(expected);
    });
    await fc.assert(agrees, {
      seed: Number(seed),
      numRuns: Number(runs),
      includeErrorInReport: true,
    });
  },
  240_000,
);
