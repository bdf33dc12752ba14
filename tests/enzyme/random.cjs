// Plays seeded trees and calls on the oracle and on the adapter, which must tell the same story.
const assert = require('node:assert/strict');

const fc = require('fast-check');
const { JSDOM } = require('jsdom');

const { window } = new JSDOM('', { pretendToBeVisual: true });
Object.assign(globalThis, { window, document: window.document });
globalThis.navigator ??= window.navigator;
// React warns of the old lifecycle methods, which the trees use on purpose.
console.error = console.warn = () => {};

const { KINDS, CALLS, playerFor } = require('./random-player.cjs');

const [oracle, ...adapters] = ['react-17', 'react-18', 'react-19'].map(playerFor);

const { tree } = fc.letrec((tie) => ({
  tree: fc.record({
    kind: fc.constantFrom(...KINDS),
    /** The tree leaves this part out at the steps that are a multiple of this. */
    gap: fc.constantFrom(0, 0, 0, 2, 3),
    children: fc.oneof(
      { maxDepth: 4 },
      fc.constant([]),
      fc.array(tie('tree'), { maxLength: 3 }),
      fc.array(tie('tree'), { minLength: 1, maxLength: 2 }),
    ),
  }),
}));
const calls = fc.array(fc.tuple(fc.constantFrom(...CALLS), fc.nat(9)), { maxLength: 6 });

const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 300) };
for (const mode of ['mount', 'shallow']) {
  const property = fc.property(tree, calls, (...script) => {
    const expected = oracle(mode, ...script);
    for (const play of adapters) assert.deepEqual(play(mode, ...script), expected);
  });
  fc.assert(property, { ...settings, includeErrorInReport: true });
  console.log(`${mode}: ${settings.numRuns} scripts agree`);
}
// React 17's scheduler keeps a message port open.
process.exit();
