/** A random form, and a random series of actions on it. */
import fc from 'fast-check';
import type { ReactNode } from 'react';

import { Box, entriesOf, Field, Radios } from './controls';
import { snapshot, type Scenario } from './recorder';
import type { Side } from './sides';

const prevent = (event: { preventDefault(): void }) => event.preventDefault();

const CONTROLS = {
  input: (props) => <input {...props} defaultValue="ab" />,
  short: (props) => <input {...props} maxLength={3} />,
  readOnly: (props) => <input {...props} readOnly defaultValue="ro" />,
  controlled: (props) => <Field {...props} initial="c" />,
  shouting: (props) => <Field {...props} accept={(text) => text.toUpperCase()} />,
  picky: (props) => <Field {...props} accept={(text, old) => (text.includes('y') ? old : text)} />,
  textarea: (props) => <Field {...props} as="textarea" />,
  checkbox: (props) => <input {...props} type="checkbox" defaultChecked />,
  heldBox: (props) => <Box {...props} />,
  stuckBox: (props) => <input {...props} type="checkbox" onClick={prevent} />,
  labelled: ({ id, name }) => (
    <label id={id}>
      <Box id={`${id}box`} name={name} />
    </label>
  ),
  radios: ({ id }) => <Radios id={id} refuse="c" />,
  button: (props) => <button {...props} type="button" />,
  shy: (props) => <button {...props} type="button" onMouseDown={prevent} />,
  submit: (props) => <button {...props} value="v" />,
  reset: (props) => <button {...props} type="reset" />,
  stop: ({ id }) => <p id={id} tabIndex={0} onKeyDown={(event) => event.stopPropagation()} />,
} satisfies Record<string, (props: { id: string; name: string; disabled: boolean }) => ReactNode>;

const KEYS = [
  'x',
  'y',
  'Z',
  ' ',
  '{Enter}',
  '{Backspace}',
  '{Delete}',
  '{ArrowLeft}',
  '{ArrowRight}',
  '{Control>}a{/Control}',
];

const ACTIONS = {
  click: ({ user }, node) => user.click(node),
  dblClick: ({ user }, node) => user.dblClick(node),
  hover: ({ user }, node) => user.hover(node),
  type: ({ user }, node, keys) => user.type(node, keys),
  keyboard: ({ user }, _, keys) => user.keyboard(keys),
  tab: ({ user }) => user.tab(),
  tabBack: ({ user }) => user.tab({ shift: true }),
  paste: ({ user }) => user.paste('pq'),
  fireClick: ({ fireEvent }, node) => node.tagName !== 'LABEL' && fireEvent.click(node),
} satisfies Record<string, (side: Side, node: any, keys: string) => unknown>;

function keyOf<Table extends object>(table: Table) {
  return fc.constantFrom(...(Object.keys(table) as (keyof Table)[]));
}

export const plans = fc.record({
  controls: fc.array(keyOf(CONTROLS), { minLength: 1, maxLength: 5 }),
  disabled: fc.nat(9),
  steps: fc.array(
    fc.record({
      action: keyOf(ACTIONS),
      on: fc.nat(20),
      keys: fc.array(fc.constantFrom(...KEYS), { minLength: 1, maxLength: 4 }),
    }),
    { minLength: 1, maxLength: 6 },
  ),
});

type Plan = typeof plans extends fc.Arbitrary<infer Value> ? Value : never;

export function scenarioOf({ controls, disabled, steps }: Plan): Scenario {
  return {
    ui: (log) => (
      <form id="form" onSubmit={(event) => log(entriesOf(new FormData(event.currentTarget)))}>
        {controls.map((kind, index) => (
          <div key={index}>
            {CONTROLS[kind]({ id: `${kind}${index}`, name: kind, disabled: index === disabled })}
          </div>
        ))}
      </form>
    ),
    async act(side, log) {
      const nodes = side.get('form').querySelectorAll('[id]:not(:disabled)');
      for (const { action, on, keys } of nodes.length > 0 ? steps : []) {
        await ACTIONS[action](side, nodes[on % nodes.length], keys.join(''));
        log(snapshot(side));
      }
    },
  };
}
