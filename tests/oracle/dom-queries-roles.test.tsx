/** @jest-environment jsdom */
import { roles } from 'aria-query';

import { renderBoth } from './markup/both';
import { role, testOnBoth } from './markup/query-scenarios';

describe('roles', () => {
  testOnBoth([
    [
      'a link needs an address',
      <>
        <a>One</a>
        <a href="/">Two</a>
      </>,
      [role('link'), [1]],
    ],
    [
      'an input has the role of its type',
      <>
        <input />
        <input type="search" />
        <input type="range" />
        <input type="number" />
        <input type="password" />
        <input type="image" />
        <input list="x" />
      </>,
      [role('textbox'), [0]],
      [role('searchbox'), [1]],
      [role('slider'), [2]],
      [role('spinbutton'), [3]],
      [role('button'), [5]],
      [role('combobox'), [6]],
    ],
    [
      'a select is a list once it takes several',
      <>
        <select />
        <select multiple />
      </>,
      [role('combobox'), [0]],
      [role('listbox'), [1]],
    ],
    [
      'a section and a form are landmarks once named',
      <>
        <section />
        <section aria-label="News" />
        <form />
        <form aria-label="Login" />
      </>,
      [role('region'), [1]],
      [role('form'), [3]],
    ],
    [
      'the landmarks of a page',
      <>
        <header />
        <nav />
        <main />
        <aside />
        <footer />
      </>,
      [role('banner'), [0]],
      [role('navigation'), [1]],
      [role('main'), [2]],
      [role('complementary'), [3]],
      [role('contentinfo'), [4]],
    ],
    [
      'an image with an empty alt is decoration',
      <>
        <img alt="" />
        <img alt="Oat" />
        <img />
      </>,
      [role('img'), [1, 2]],
      [role('presentation'), [0]],
    ],
    [
      'a table',
      <table>
        <caption>Crops</caption>
        <thead>
          <tr>
            <th>Name</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th scope="row">Oat</th>
            <td>7</td>
          </tr>
        </tbody>
      </table>,
      [role('table', { name: 'Crops' }), [0]],
      [role('rowgroup'), [2, 5]],
      [role('columnheader'), [4]],
      [role('rowheader'), [7]],
      [role('row', { name: 'Oat 7' }), [6]],
      [role('cell', { name: '7' }), [8]],
    ],
    [
      'an explicit role wins, and later words are fallbacks',
      <>
        <a href="/" role="switch checkbox" />
        <p role="sticker" />
      </>,
      [role('link'), []],
      [role('switch'), [0]],
      [role('checkbox'), []],
      [role('checkbox', { queryFallbacks: true }), [0]],
      [role('sticker'), [1]],
    ],
  ]);
});

test('each tag has the role that Testing Library gives it', () => {
  const tags = `abbr address article b blockquote button code datalist dd del details dfn dl dt em
    fieldset figure h6 hr ins label li mark math menu meter ol optgroup option output p pre progress
    span strong sub summary sup textarea time ul`.split(/\s+/);
  // React DOM warns of tags that stand out of their place.
  const warnings = jest.spyOn(console, 'error').mockImplementation(() => {});
  const { ours, theirs } = renderBoth(
    <>
      {tags.map((Tag) => (
        <Tag key={Tag} />
      ))}
    </>,
  );
  warnings.mockRestore();
  const placesBy = (side: typeof ours) =>
    roles.keys().map((name) => [name, side.find(role(name, { hidden: true }))]);
  expect(placesBy(ours)).toEqual(placesBy(theirs));
});

describe('hiding', () => {
  testOnBoth([
    [
      'only role queries skip what is hidden',
      <>
        <div hidden>
          <hr title="x" />
        </div>
        <div aria-hidden>
          <hr title="x" />
        </div>
        <div style={{ display: 'none' }}>
          <hr title="x" />
        </div>
        <div style={{ visibility: 'hidden' }}>
          <hr title="x" />
        </div>
      </>,
      [role('separator'), []],
      [role('separator', { hidden: true }), [1, 3, 5, 7]],
      [
        ['Title', 'x'],
        [1, 3, 5, 7],
      ],
    ],
    [
      'a child can undo visibility, and nothing else',
      <>
        <div style={{ visibility: 'hidden' }}>
          <hr style={{ visibility: 'visible' }} />
        </div>
        <div aria-hidden>
          <hr aria-hidden={false} />
        </div>
        <hr style={{ opacity: 0 }} />
      </>,
      [role('separator'), [1, 4]],
    ],
    [
      'a dialog is hidden until it is open',
      <>
        <dialog />
        <dialog open />
      </>,
      [role('dialog'), [1]],
    ],
  ]);
});
