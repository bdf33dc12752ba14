/** Runs the same random programs on the stand-in page and on jsdom, and compares all that they notice. */
import fc from 'fast-check';
import { mockDocument } from 'furrow/dom';
import { JSDOM } from 'jsdom';

import * as customElements from './web-components/custom-elements';
import { programs, run } from './web-components/program';
import * as shadowTrees from './web-components/shadow-trees';

mockDocument();
const oracle = new JSDOM('<!doctype html>', { url: 'http://localhost/' }).window;

test.each([
  ['shadow trees', shadowTrees],
  ['custom elements', customElements],
])(
  '%s behave as in jsdom',
  async (_, { setUp, actions }) => {
    await fc.assert(
      fc.asyncProperty(programs(actions), async (steps) => {
        const expected = await run(oracle as never, setUp, actions, steps);
        expect(await run(window, setUp, actions, steps)).toEqual(expected);
      }),
      { seed: 20, numRuns: 120, includeErrorInReport: true, endOnFailure: true },
    );
  },
  60_000,
);
