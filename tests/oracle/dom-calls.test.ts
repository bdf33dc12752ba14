/** Runs the same random DOM calls on the stand-in page and on jsdom, and compares all that they give. */
import fc from 'fast-check';
import { mockDocument } from 'furrow/dom';
import { JSDOM } from 'jsdom';

import { calls, run } from './dom-calls/calls';

mockDocument();
const oracle = new JSDOM('<!doctype html>', { url: 'http://localhost/' }).window;

test.each(Object.keys(calls) as (keyof typeof calls)[])('%s behave as in jsdom', (kind) => {
  const program = fc.array(fc.oneof(calls.trees, calls[kind], calls[kind]), {
    minLength: 10,
    maxLength: 30,
  });
  fc.assert(
    fc.property(program, (steps) => {
      expect(run(window, steps)).toEqual(run(oracle as never, steps));
    }),
    { seed: 11, numRuns: 150, includeErrorInReport: true, endOnFailure: true },
  );
});
