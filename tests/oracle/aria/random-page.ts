/** Seeded pages of valid HTML, as plain data, with the traps that roles, names and YAML have. */
import fc from 'fast-check';

import type { Markup, Props } from './markup';

type Many = fc.Arbitrary<Markup[]>;

const TEXTS = [
  'Seeds',
  'Sow early',
  ' spaced  out ',
  'two\nlines',
  'Café 🌱',
  'a\u00a0b',
  'soft\u00adly',
  'Note: dry',
  'say "hi"',
  "it's",
  '- dash',
  '# 1',
  '{x}',
  '[y]',
  'a\\b',
  '/a/',
  '42',
  'yes',
];
const IDS = ['a', 'b', 'c', 'd'];
const BOOLEANS = [true, false];

const COMMON = {
  id: IDS,
  title: TEXTS,
  'aria-label': TEXTS,
  'aria-labelledby': [...IDS, 'a b'],
  'aria-hidden': BOOLEANS,
  'aria-disabled': BOOLEANS,
  hidden: [true],
  tabIndex: [0, -1],
  style: [
    ...['none', 'block', 'inline', 'inline-block', 'flex'].map((display) => ({ display })),
    { visibility: 'hidden' },
    { position: 'absolute' },
  ],
};

const STATES = {
  'aria-checked': [...BOOLEANS, 'mixed'],
  'aria-pressed': [...BOOLEANS, 'mixed'],
  'aria-expanded': BOOLEANS,
  'aria-selected': BOOLEANS,
  'aria-required': BOOLEANS,
  'aria-invalid': [...BOOLEANS, 'spelling'],
  'aria-level': [1, 3],
  'aria-valuenow': [7],
  'aria-owns': IDS,
};

const ROLES =
  `alert button checkbox combobox dialog group heading img link list listbox listitem menu
  menuitem menuitemradio navigation none option presentation progressbar radio radiogroup region
  slider status switch tab tablist tabpanel textbox toolbar tooltip tree treeitem`.split(/\s+/);
const INPUT_TYPES = `text search email password number checkbox radio date submit reset
  button hidden`.split(/\s+/);
const CONTROL = { id: IDS, disabled: [true], required: [true], 'aria-invalid': BOOLEANS };

const text = fc.constantFrom(...TEXTS);
const oneText: Many = fc.tuple(text);
const none: Many = fc.constant([]);
const many = (item: fc.Arbitrary<Markup>, maxLength = 3): Many =>
  fc.array(item, { minLength: 1, maxLength });

function some(choices: Record<string, unknown[]>, maxLength: number): fc.Arbitrary<Props> {
  const entries = Object.entries(choices).map(([name, values]) =>
    fc.constantFrom(...values).map((value) => [name, value]),
  );
  if (entries.length === 0) return fc.constant({});
  return fc.array(fc.oneof(...entries), { maxLength }).map(Object.fromEntries);
}

/** One of these tags, with some props of its own. `fixed` ones are always there. */
function tag(names: string, children: Many, own = {}, fixed: Record<string, unknown[]> = {}) {
  const always = fc.record(
    Object.fromEntries(
      Object.entries(fixed).map(([name, values]) => [name, fc.constantFrom(...values)]),
    ),
  );
  return fc
    .tuple(fc.constantFrom(...names.split(' ')), some(COMMON, 1), some(own, 3), always, children)
    .map(([name, common, special, given, nodes]): Markup => [
      name,
      { ...common, ...special, ...given },
      ...nodes,
    ]);
}

const words = many(
  fc.oneof(
    { weight: 6, arbitrary: text },
    { weight: 2, arbitrary: tag('span b em strong code time mark sub del', oneText) },
    tag('img', none, { alt: ['', ...TEXTS] }),
    fc.constantFrom<Markup>(
      ['br', {}],
      ['svg', { 'aria-hidden': true }],
      ['svg', {}, ['title', {}, 'Icon']],
    ),
  ),
);

const options = many(tag('option', oneText, { disabled: [true], value: ['1', '2'] }));
const field = fc.oneof(
  {
    weight: 4,
    arbitrary: tag(
      'input',
      none,
      { ...CONTROL, defaultValue: ['5'], defaultChecked: [true], placeholder: TEXTS },
      { type: INPUT_TYPES },
    ),
  },
  tag('textarea', none, { ...CONTROL, defaultValue: TEXTS, placeholder: TEXTS }),
  tag('select', options, { ...CONTROL, size: [3], defaultValue: ['2'] }),
  tag('input', none, CONTROL, { type: ['file'] }),
  tag('input', none, CONTROL, { type: ['range'], defaultValue: [5] }),
  tag('progress meter', none, { value: [1] }),
);

const phrase = fc.oneof(
  text,
  field,
  tag('span', words),
  tag(
    'a',
    words,
    {},
    { href: ['/seeds', '#top', 'https://example.com/?q=a: b', '/a/', undefined] },
  ),
  tag('button', words, { disabled: [true], ...STATES }),
  tag('label', words, {}, { htmlFor: IDS }),
  tag('label', fc.tuple(text, field)),
  tag('span', words, STATES, { role: ROLES }),
);
const phrases = many(phrase);

function blocks(depth: number): Many {
  if (depth === 0) return phrases;
  const inside = blocks(depth - 1);
  const after = (first: fc.Arbitrary<Markup>): Many =>
    fc.tuple(first, inside).map(([head, rest]) => [head, ...rest]);
  const rows = many(tag('tr', many(tag('td td th', phrases, { scope: ['col', 'row'] }))));
  return many(
    fc.oneof(
      phrase,
      tag('p h1 h3', phrases),
      tag('hr', none),
      tag('div section article aside nav main header footer blockquote search', inside),
      tag('form', phrases),
      tag('div', inside, STATES, { role: ROLES }),
      tag('ul ol', many(tag('li', inside)), { role: ['none', 'menu'] }),
      tag('dl', many(tag('dt dd', phrases))),
      tag('table', fc.tuple(tag('caption', oneText), tag('tbody', rows)), {
        role: ['grid', 'none'],
      }),
      tag('fieldset', after(tag('legend', words)), { disabled: [true] }),
      tag('figure', after(tag('figcaption', words))),
      tag('details', after(tag('summary', words)), { open: [true] }),
      tag('dialog', inside, { open: [true] }),
    ),
    4,
  );
}

export function randomPages(count: number, seed: number): Markup[] {
  const pages = fc.sample(blocks(2), { numRuns: count, seed, unbiased: true });
  // Through JSON, so that a page is the same once it has been stored.
  return JSON.parse(JSON.stringify(pages.map((children) => ['div', {}, ...children])));
}
