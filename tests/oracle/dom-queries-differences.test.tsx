/** @jest-environment jsdom */
import type { ReactNode } from 'react';

import { renderBoth, type Query } from './markup/both';
import { role } from './markup/query-scenarios';

/** The places of the elements that each side finds. The first element is 0. */
const DIFFERENCES: [string, ReactNode, Query, ours: number[], theirs: number[]][] = [
  [
    'a header in an article is no banner',
    <article>
      <header />
    </article>,
    role('banner'),
    [],
    [1],
  ],
  [
    'a footer in main is no landmark',
    <main>
      <footer />
    </main>,
    role('contentinfo'),
    [],
    [1],
  ],
  [
    'an unnamed aside in a section is no landmark',
    <section>
      <aside />
    </section>,
    role('complementary'),
    [],
    [1],
  ],
  [
    'a cell in a grid is a gridcell',
    <table role="grid">
      <tbody>
        <tr>
          <td />
        </tr>
      </tbody>
    </table>,
    role('gridcell'),
    [3],
    [],
  ],
  [
    'a header beside data heads its row',
    <table>
      <tbody>
        <tr>
          <th>Oat</th>
          <td>7</td>
        </tr>
      </tbody>
    </table>,
    role('rowheader'),
    [3],
    [],
  ],
  [
    'a layout table has no rows',
    <table role="none">
      <tbody>
        <tr />
      </tbody>
    </table>,
    role('row'),
    [],
    [2],
  ],
  [
    'a layout list has no items',
    <ul role="none">
      <li />
    </ul>,
    role('listitem'),
    [],
    [1],
  ],
  ['a select of one line is no list', <select size={1} />, role('combobox'), [0], []],
  ['the search element', <search />, role('search'), [0], []],
  ['an empty address makes a link', <a href="" />, role('link'), [0], []],
  ['a title names a section', <section title="News" />, role('region'), [0], []],
  ['a labelled image is no decoration', <img alt="" aria-label="Oat" />, role('img'), [0], []],
  [
    'what takes the focus is no decoration',
    <button role="presentation">Go</button>,
    role('button', { name: 'Go' }),
    [0],
    [],
  ],
  ['none is presentation', <p role="none" />, role('presentation'), [0], []],
  ['an unknown role gives way to the next', <p role="sticker note" />, role('note'), [0], []],
  ['collapse hides', <hr style={{ visibility: 'collapse' }} />, role('separator'), [], [0]],
  [
    'all options count',
    <button aria-pressed aria-expanded={false} />,
    role('button', { pressed: true, expanded: true }),
    [],
    [0],
  ],
  [
    'a state may be mixed',
    <button aria-pressed="mixed" />,
    role('button', { pressed: 'mixed' }),
    [0],
    [],
  ],
  [
    'a native slider has a value',
    <input type="range" defaultValue={30} />,
    role('slider', { value: { now: 30, max: 100 } }),
    [0],
    [],
  ],
  [
    'a heading is of level 2 by default',
    <p role="heading" />,
    role('heading', { level: 2 }),
    [0],
    [],
  ],
  [
    'inline elements join in a name',
    <button>
      <b>S</b>ave
    </button>,
    role('button', { name: 'Save' }),
    [0],
    [],
  ],
  [
    'a name is normalized',
    <button>{'5\u00A0kg'}</button>,
    role('button', { name: '5 kg' }),
    [0],
    [],
  ],
  [
    'a name may be matched in part',
    <button>Save all</button>,
    role('button', { name: 'save', exact: false }),
    [0],
    [],
  ],
  [
    'a line break is a space',
    <p>
      Winter
      <br />
      wheat
    </p>,
    ['Text', 'Winter wheat'],
    [0],
    [],
  ],
  [
    'a label has one control',
    <>
      <label htmlFor="b">
        Crop
        <input id="a" />
      </label>
      <input id="b" />
    </>,
    ['LabelText', 'Crop'],
    [2],
    [1, 2],
  ],
];

// React DOM warns of tags that jsdom does not know, and of markup that is odd on purpose.
beforeEach(() => void jest.spyOn(console, 'error').mockImplementation(() => {}));
afterEach(() => void jest.restoreAllMocks());

test.each(DIFFERENCES)('unlike in Testing Library, %s', (_, markup, query, own, other) => {
  const { ours, theirs } = renderBoth(markup);
  expect([ours.find(query), theirs.find(query)]).toEqual([own, other]);
});
