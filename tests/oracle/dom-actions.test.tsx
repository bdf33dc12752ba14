import fc from 'fast-check';

import { fireEventScenarios } from './dom-actions/fire-event-scenarios';
import { formScenarios } from './dom-actions/form-scenarios';
import { keyboardScenarios } from './dom-actions/keyboard-scenarios';
import { pointerScenarios } from './dom-actions/pointer-scenarios';
import { plans, scenarioOf } from './dom-actions/random-scenario';
import { markup } from './dom-actions/markup';
import { record, type Scenario } from './dom-actions/recorder';
import { onFurrow, onOracle, type Side } from './dom-actions/sides';

async function bothLogs(scenario: Scenario) {
  return { furrow: await record(onFurrow, scenario), oracle: await record(onOracle, scenario) };
}

describe.each([
  ['the pointer', pointerScenarios],
  ['the keyboard', keyboardScenarios],
  ['fireEvent', fireEventScenarios],
  ['forms', formScenarios],
])('%s', (_, scenarios) => {
  it.each(Object.entries(scenarios))(
    'gives the events and values of the oracle for %s',
    async (_name, scenario) => {
      const { furrow, oracle } = await bothLogs(scenario);
      expect(furrow).toEqual(oracle);
    },
  );
});

it('gives the events and values of the oracle for random actions on random forms', async () => {
  const agrees = fc.asyncProperty(plans, async (plan) => {
    const { furrow, oracle } = await bothLogs(scenarioOf(plan));
    expect(furrow).toEqual(oracle);
  });
  await fc.assert(agrees, { seed: 5, numRuns: 60, includeErrorInReport: true });
}, 60_000);

it('has the attributes and the text that React DOM writes', async () => {
  const read = async ({ get }: Side) =>
    Array.from<any, unknown>(get('page').querySelectorAll('*'), (node) => ({
      tag: node.tagName,
      text: node.textContent,
      ...Object.fromEntries(
        Array.from<any, any>(node.attributes, ({ name, value }) => [name, value]),
      ),
    }));
  expect(await onFurrow(markup, read)).toEqual(await onOracle(markup, read));
});
