import '@testing-library/jest-dom';
import { render, screen } from '@testing-library/react';
import type { ReactNode } from 'react';

import { logOf } from './runner';

type Claim = [matcher: string, ...args: unknown[]];
type Callables = Record<string, (...args: unknown[]) => void>;

function passes(expectation: unknown, [matcher, ...args]: Claim) {
  try {
    (expectation as Callables)[matcher]!(...args);
    return true;
  } catch {
    return false;
  }
}

/** A claim and its opposite may both fail, where the call itself is wrong. */
function verdict(subject: unknown, claim: Claim) {
  if (passes(expect(subject), claim)) return 'passes';
  return passes(expect(subject).not, claim) ? 'fails' : 'throws';
}

const print = (value: unknown) => (value instanceof RegExp ? String(value) : JSON.stringify(value));
const each = (matcher: string, ...values: unknown[]) =>
  values.map((value): Claim => [matcher, value]);

/** The subject is the element with the ID `it`. */
const CASES: Record<string, [ReactNode, Claim[]]> = {
  text: [
    <p id="it">
      {' Oat\u00A0 and '}
      <b>rye</b> 7
    </p>,
    [
      ...each(
        'toHaveTextContent',
        'Oat and',
        ' Oat',
        'oat',
        /^Oat and rye 7$/,
        '',
        7,
        undefined,
        ['rye'],
        'Oat\u00A0',
      ),
      ['toHaveTextContent', ' Oat  and', { normalizeWhitespace: false }],
      ['toHaveTextContent', ' Oat  and', {}],
      ...each('toContainHTML', '<b>rye</b>', '<B>rye', '<b>oat</b>', 'rye', 7),
      ['toBeEmptyDOMElement'],
      ['toBeEmpty'],
      ['toBeInTheDOM'],
      ['toHaveValue'],
      ['toHaveDisplayValue', 'a'],
      ['toBeChecked'],
      ['toBePressed'],
      ['toHaveFormValues', {}],
      ['toContainElement', null],
      ['toContainElement', undefined],
    ],
  ],
  classes: [
    <p id="it" className="big  red" data-n={3} data-empty="" />,
    [
      ...each(
        'toHaveClass',
        'red big',
        'bi',
        /^bi/,
        '',
        undefined,
        null,
        ['big', 'red'],
        ['big', 'blue'],
      ),
      ['toHaveClass'],
      ['toHaveClass', 'big', { exact: true }],
      ['toHaveClass', 'big', 'red', { exact: true }],
      ['toHaveClass', 'big', undefined],
      ['toHaveClass', { exact: true }],
      ['toHaveAttribute', 'data-n', '3'],
      ['toHaveAttribute', 'data-n', 3],
      ['toHaveAttribute', 'DATA-N'],
      ['toHaveAttribute', 'data-n', /3/],
      ['toHaveAttribute', 'data-n', expect.stringContaining('3')],
      ['toHaveAttribute', 'data-empty', ''],
      ['toHaveAttribute', 'title', undefined],
      ['toHaveAttribute', 'title', null],
      ['toHaveTextContent', ''],
      ['toBeEmptyDOMElement'],
    ],
  ],
  style: [
    <>
      <style>{'#it { padding: 4px; font-weight: bold; color: #00f }'}</style>
      <p
        id="it"
        style={{
          width: 10,
          fontSize: 12,
          backgroundColor: '#f00',
          opacity: 0.5,
          margin: '0 auto',
          border: '1px solid red',
          ['--gap' as string]: '2px',
        }}
      />
    </>,
    each(
      'toHaveStyle',
      'width: 10px',
      'width: 11px',
      'width:10px;font-size:12px;',
      'padding: 4px',
      'padding-top: 4px',
      'display: block',
      'display: none',
      '',
      'background-color: #ff0000',
      'background-color: rgb(255,0,0)',
      'color: #0000ff',
      'color: green',
      'height: nonsense',
      'margin: 0 auto',
      'border: 1px solid red',
      '--gap: 2px',
      '--gap: 3px',
      'visibility: visible',
      { width: '10px' },
      { fontSize: 12 },
      { fontSize: '13px' },
      { 'font-size': '12px' },
      { opacity: 0.5 },
      { opacity: 1 },
      { fontWeight: 'bold' },
      { height: undefined },
      { height: '' },
      { width: '' },
      { '--gap': '2px' },
      {},
    ),
  ],
  names: [
    <>
      <button id="it" aria-describedby="a b" aria-pressed aria-invalid aria-errormessage="b">
        <b>S</b>ave
      </button>
      <i id="a">All</i>
      <i id="b"> of it</i>
    </>,
    [
      ...each(
        'toHaveAccessibleName',
        'Save',
        'S ave',
        ' S ave',
        /ave/,
        expect.stringContaining('S'),
        5,
      ),
      ['toHaveAccessibleName'],
      ...each('toHaveAccessibleDescription', 'All of it', 'All'),
      ['toHaveDescription', 'All of it'],
      ...each('toHaveAccessibleErrorMessage', 'of it', 'it', /it/),
      ['toHaveAccessibleErrorMessage'],
      ['toHaveErrorMessage', 'of it'],
      ['toBePressed'],
      ['toBePartiallyPressed'],
      ['toBeInvalid'],
      ...each('toHaveRole', 'button', 'link'),
    ],
  ],
  'a valid field': [
    <>
      <input id="it" defaultValue="7" aria-errormessage="a" />
      <i id="a">Wrong</i>
    </>,
    [
      ...each('toHaveValue', '7', 7, /7/, expect.any(String), null),
      ...each('toHaveDisplayValue', '7', 7, /7/, ['7'], ' 7'),
      ['toHaveAccessibleErrorMessage'],
      ['toHaveSelection'],
      ['toHaveSelection', ''],
    ],
  ],
  'a number field': [
    <input id="it" type="number" defaultValue={0} />,
    [['toHaveValue'], ...each('toHaveValue', 0, '0', null)],
  ],
  'a list': [
    <select id="it" multiple defaultValue={['a']}>
      <option value="a"> A </option>
      <option>b</option>
    </select>,
    [
      ['toHaveValue'],
      ...each('toHaveValue', ['a'], ['a', 'b'], ['b'], [], 'a'),
      ...each('toHaveDisplayValue', 'A', ' A ', [/A/], []),
    ],
  ],
  'an empty select': [<select id="it" />, [['toHaveValue'], ['toHaveValue', '']]],
  'a mixed box': [
    <input id="it" type="checkbox" defaultChecked aria-checked="mixed" />,
    [['toBeChecked'], ['toBePartiallyChecked'], ['toHaveValue'], ['toHaveDisplayValue', 'on']],
  ],
  'a slider': [
    <div id="it" role="slider" aria-valuenow={3} aria-required />,
    [...each('toHaveValue', 3, '3'), ['toBeRequired']],
  ],
  'a progress bar': [<progress id="it" value={0.5} />, each('toHaveValue', 0.5, '0.5')],
  'a form': [
    <form id="it">
      <input name="a" defaultValue="x" />
      <input name="n" type="number" />
      <input type="radio" name="r" value="1" />
      <input type="checkbox" name="c[]" value="1" defaultChecked />
      <input type="checkbox" name="c[]" value="2" />
    </form>,
    each(
      'toHaveFormValues',
      { a: 'x', n: null },
      { a: 'y' },
      { r: '1' },
      { r: undefined },
      { c: ['1'] },
      { c: ['1', '2'] },
      { c: [] },
      { z: undefined },
    ),
  ],
  'closed details': [
    <details id="it">
      <summary>More</summary>
    </details>,
    [['toBeVisible']],
  ],
  'an undone `visibility`': [
    <p style={{ visibility: 'hidden' }}>
      <b id="it" style={{ visibility: 'visible' }} />
    </p>,
    [['toBeVisible']],
  ],
};

test.each(Object.entries(CASES))('on %s', (_, [markup, claims]) => {
  logOf('warn');
  render(markup);
  const subject = document.getElementById('it');
  const lines = claims.map(
    ([matcher, ...args]) =>
      `${matcher}(${args.map(print).join(', ')}) ${verdict(subject, [matcher, ...args])}`,
  );
  expect(lines.join('\n')).toMatchSnapshot();
});

test('a subject that is no element is refused, but `null` is not in the document', () => {
  const { container, asFragment } = render(<p>Text</p>);
  const subjects = [
    null,
    undefined,
    [container],
    document,
    container.firstChild!.firstChild,
    asFragment(),
    document.head,
  ];
  const claims: Claim[] = [['toBeInTheDocument'], ['toBeVisible'], ['toHaveTextContent', 'Text']];
  expect(
    subjects.map((subject) => claims.map((claim) => verdict(subject, claim)).join(' ')),
  ).toMatchSnapshot();
  expect(() => expect(null).toBeVisible()).toThrow(
    'value must be an HTMLElement or an SVGElement.',
  );
});

test('order is that of the document', () => {
  const { container } = render(
    <>
      <i>a</i>
      <p>
        <b>b</b>
      </p>
    </>,
  );
  const [a, b] = [screen.getByText('a'), screen.getByText('b')];
  expect(a).toAppearBefore(b);
  expect(b).toAppearAfter(a);
  expect(a).not.toAppearAfter(b);
  expect(container).not.toAppearBefore(a);
  expect(a).not.toAppearAfter(container);
});

test("a selection is that of a field, or the element's part of the document's", () => {
  render(
    <>
      <input defaultValue="one two" />
      <p>abc</p>
      <p>def</p>
      <p>ghi</p>
    </>,
  );
  screen.getByRole<HTMLInputElement>('textbox').setSelectionRange(3, 7);
  const [first, second, third] = screen.getAllByRole('paragraph');
  document.getSelection()!.setBaseAndExtent(first!.firstChild!, 1, second!.firstChild!, 2);
  expect(screen.getByRole('textbox')).toHaveSelection(' two');
  expect(first).toHaveSelection('bc');
  expect(second).toHaveSelection('de');
  expect(third).not.toHaveSelection();
  document.getSelection()!.removeAllRanges();
});

test('matchers work on promises, and as asymmetric ones', async () => {
  render(<button disabled>Pay</button>);
  await expect(screen.findByRole('button')).resolves.toBeDisabled();
  const { toHaveTextContent } = expect as unknown as Record<string, (text: string) => unknown>;
  expect(screen.getAllByRole('button')).toEqual([toHaveTextContent!('Pay')]);
});
