/** @jest-environment jsdom */
import type { ReactNode } from 'react';

import { renderBoth, type Claim } from './markup/both';

/** Each claim comes with the places of the elements that it holds for. The first element is 0. */
type Scenario = [title: string, markup: ReactNode, ...expectations: [Claim, number[]][]];

const SCENARIOS: Scenario[] = [
  [
    'visibility',
    <>
      <p hidden>
        <b />
      </p>
      <p style={{ opacity: 0 }}>
        <b />
      </p>
      <p aria-hidden />
      <p style={{ visibility: 'collapse' }} />
      <dialog />
      <input type="hidden" />
    </>,
    [['toBeVisible'], [4]],
    [['toBeInTheDocument'], [0, 1, 2, 3, 4, 5, 6, 7]],
  ],
  [
    'a disabled fieldset spares its first legend',
    <>
      <fieldset disabled>
        <legend>
          <input />
        </legend>
        <a href="/" />
        <button />
      </fieldset>
      <select disabled>
        <option />
      </select>
      <button aria-disabled />
    </>,
    [['toBeDisabled'], [0, 4, 5, 6]],
    [['toBeEnabled'], [1, 2, 3, 7]],
  ],
  [
    'checked',
    <>
      <input type="radio" defaultChecked />
      <input type="checkbox" />
      <p role="switch" aria-checked />
      <p aria-checked />
      <p role="checkbox" aria-checked="mixed" />
      <input type="checkbox" aria-checked="mixed" />
    </>,
    [['toBeChecked'], [0, 2]],
    [['toBePartiallyChecked'], [4, 5]],
  ],
  [
    'required',
    <>
      <input required />
      <input type="range" required />
      <select required />
      <textarea aria-required />
      <p role="tree" aria-required />
      <p aria-required />
    </>,
    [['toBeRequired'], [0, 2, 3, 4]],
  ],
  [
    'validity',
    <>
      <form>
        <input required />
      </form>
      <input type="email" defaultValue="x" />
      <input pattern="\d" defaultValue="1" />
      <p aria-invalid />
      <input aria-invalid={false} />
      <input required disabled />
    </>,
    [['toBeInvalid'], [0, 1, 2, 4]],
    [['toBeValid'], [3, 5, 6]],
  ],
  [
    'emptiness',
    <>
      <p />
      <p> </p>
      <p>{0}</p>
      <textarea defaultValue="x" />
      <p dangerouslySetInnerHTML={{ __html: 'x' }} />
    </>,
    [['toBeEmptyDOMElement'], [0]],
  ],
  [
    'text content',
    <>
      <p>
        Sow{'\u00A0'}
        <b>{'7  rows'}</b>
      </p>
      <label>
        <textarea defaultValue="Note" />
      </label>
    </>,
    [['toHaveTextContent', 'Sow 7'], [0]],
    [['toHaveTextContent', /^7 rows$/], [1]],
    [
      ['toHaveTextContent', '7  rows', { normalizeWhitespace: false }],
      [0, 1],
    ],
    [
      ['toHaveTextContent', 'Note'],
      [2, 3],
    ],
  ],
  [
    'values',
    <>
      <input defaultValue="5" />
      <input type="number" defaultValue="5" />
      <input type="number" />
      <textarea />
      <p role="slider" aria-valuenow={5} />
      <progress value={5} max={9} />
    </>,
    [['toHaveValue', '5'], [0]],
    [
      ['toHaveValue', 5],
      [1, 4, 5],
    ],
    [['toHaveValue', null], [2]],
    [['toHaveValue', ''], [3]],
    [['toHaveValue'], [0, 1, 4, 5]],
  ],
  [
    'attributes',
    <>
      <a href="/" tabIndex={0} download />
      <label htmlFor="x" aria-busy={false} hidden={false} />
    </>,
    [['toHaveAttribute', 'tabIndex', '0'], [0]],
    [['toHaveAttribute', 'download', ''], [0]],
    [['toHaveAttribute', 'for', expect.any(String)], [1]],
    [['toHaveAttribute', 'aria-busy', 'false'], [1]],
    [['toHaveAttribute', 'hidden'], []],
  ],
  [
    'classes',
    <>
      <p className="a  b" />
      <p className="a" />
      <p />
    </>,
    [['toHaveClass', 'b a'], [0]],
    [
      ['toHaveClass', /^a/],
      [0, 1],
    ],
    [['toHaveClass', 'a', { exact: true }], [1]],
  ],
  [
    'styles',
    <>
      <div style={{ color: 'red', width: 10, padding: '0 2px', '--gap': '1' } as object}>
        <b />
      </div>
      <div
        style={{ border: '1px solid #000', background: '#FFF', lineHeight: 2, display: 'flex' }}
      />
    </>,
    [
      ['toHaveStyle', { color: '#f00' }],
      [0, 1],
    ],
    [['toHaveStyle', 'color: rgb(255,0,0); width: 10px'], [0]],
    [['toHaveStyle', { paddingLeft: '2px', '--gap': '1' }], [0]],
    [
      [
        'toHaveStyle',
        { borderWidth: '1px', borderStyle: 'solid', backgroundColor: '#ffffff', lineHeight: 2 },
      ],
      [2],
    ],
    [['toHaveStyle', 'display: block'], [0]],
    [['toHaveStyle', { width: '11px' }], []],
  ],
  [
    'roles',
    <>
      <button />
      <p role="switch button" />
      <a href="/" />
    </>,
    [
      ['toHaveRole', 'button'],
      [0, 1],
    ],
    [['toHaveRole', 'link'], [2]],
  ],
  [
    'names and descriptions',
    <>
      <button aria-describedby="d">Go</button>
      <img alt="Go" title="Far" />
      <p id="d">Far</p>
      <button hidden>Go</button>
    </>,
    [
      ['toHaveAccessibleName', 'Go'],
      [0, 1],
    ],
    [['toHaveAccessibleName'], [0, 1]],
    [
      ['toHaveAccessibleDescription', expect.stringContaining('Fa')],
      [0, 1],
    ],
  ],
];

const FORM = (
  <form>
    <input name="crop" defaultValue="Oat" />
    <input name="rows" type="number" defaultValue={7} />
    <input name="wet" type="checkbox" />
    <input name="tools[]" type="checkbox" value="hoe" defaultChecked />
    <input name="tools[]" type="checkbox" value="rake" />
    <input name="soil" type="radio" value="clay" />
    <input name="soil" type="radio" value="sand" defaultChecked />
    <select name="days" multiple defaultValue={['1', '2']}>
      <option value="1">Monday</option>
      <option value="2">Tuesday</option>
    </select>
  </form>
);

/** Claims of one element: its place, and whether the claim holds. */
const OF_FORM: [number, Claim, boolean][] = [
  [0, ['toHaveFormValues', { crop: 'Oat', rows: 7, wet: false, tools: ['hoe'] }], true],
  [0, ['toHaveFormValues', { soil: 'sand', days: ['2', '1'] }], true],
  [0, ['toHaveFormValues', { rows: '7' }], false],
  [0, ['toHaveFormValues', { missing: '' }], false],
  [2, ['toHaveDisplayValue', '7'], true],
  [8, ['toHaveValue', ['2', '1']], true],
  [8, ['toHaveDisplayValue', [/Tue/, 'Monday']], true],
  [8, ['toHaveDisplayValue', 'Monday'], false],
];

describe('as in jest-dom', () => {
  for (const [title, markup, ...expectations] of SCENARIOS) {
    test(title, () => {
      const { ours, theirs, nodes } = renderBoth(markup);
      const places = [...nodes.keys()];
      for (const { holds } of [ours, theirs]) {
        const found = expectations.map(([claim]) => [
          claim,
          places.filter((place) => holds(place, claim)),
        ]);
        expect(found).toEqual(expectations);
      }
    });
  }

  test.each(OF_FORM)('of element %i in a form, %j is %s', (place, claim, holds) => {
    const { ours, theirs } = renderBoth(FORM);
    expect([ours.holds(place, claim), theirs.holds(place, claim)]).toEqual([holds, holds]);
  });

  test('an element contains itself and what is in it', () => {
    const { ours, theirs, nodes, elements } = renderBoth(FORM);
    const table = (side: typeof ours, all: unknown[]) =>
      [0, 8, 9].map((outer) =>
        [0, 8, 9].filter((inner) => side.holds(outer, ['toContainElement', all[inner]])),
      );
    expect(table(ours, elements)).toEqual([[0, 8, 9], [8, 9], [9]]);
    expect(table(theirs, nodes)).toEqual(table(ours, elements));
  });
});
