/** @jest-environment jsdom */
import { computeAccessibleDescription, computeAccessibleName } from 'dom-accessibility-api';
import { cleanup, render, screen } from 'furrow/dom';
import { Children, cloneElement, isValidElement, type ReactNode } from 'react';

import { renderBoth, type Query } from './markup/both';
import { forAll, IDS, randomMarkup } from './markup/random-markup';

const HIDING = {
  hidden: [true],
  'aria-hidden': [true, false],
  style: [{ display: 'none' }, { visibility: 'hidden' }, { visibility: 'visible' }],
};
const ODD_TEXTS = ['Oat', ' rye ', 'a\u00A0b', 'x\ny', '🌾', '7', ' ', ''];

type Reader = 'toHaveAccessibleName' | 'toHaveAccessibleDescription';

function read(element: unknown, matcher: Reader) {
  let found = '';
  expect(element)[matcher]((text) => (found = text) === text, { normalizer: (text) => text });
  return found;
}

/** The library's name, or else the placeholder, which a browser takes and the library does not. */
function nameOf(node: Element): string {
  const { display, visibility } = node.ownerDocument.defaultView!.getComputedStyle(node);
  const isHidden =
    node.matches('[hidden], [aria-hidden="true"]') || display === 'none' || visibility === 'hidden';
  const isText = /^(email|number|password|search|text|textarea)$/.test(Reflect.get(node, 'type'));
  const hint = (isText && !isHidden && node.getAttribute('placeholder')) || '';
  return computeAccessibleName(node) || hint.replace(/\s+/g, ' ').trim();
}

/** Each reading of each name, untidied, as a role query sees it. */
function readings(markup: ReactNode) {
  cleanup();
  render(<>{markup}</>);
  const names: string[] = [];
  for (const role of ['button', 'cell', 'heading', 'link', 'row', 'tab']) {
    screen.queryAllByRole(role, {
      name: (name) => names.push(name) < 0,
      normalizer: (text) => text,
    });
  }
  return names;
}

/** An empty `aria-owns` changes no name, but only the library reads it. */
function forLibrary(node: ReactNode): ReactNode {
  if (!isValidElement<{ children?: ReactNode; 'aria-owns'?: string }>(node)) return node;
  return cloneElement(
    node,
    { 'aria-owns': '' },
    ...Children.toArray(node.props.children).map(forLibrary),
  );
}

test("names of plain content, which take a faster way, are the library's to the letter", () => {
  const markup = randomMarkup({
    containers: 'a b br button button div h1 label p span span svg td tr'.split(' '),
    props: {
      ...HIDING,
      style: [...HIDING.style, { display: 'inline' }, { display: 'block' }],
      title: ['Tip'],
      'aria-label': [' Oat  rye', ' '],
      role: ['tab', 'img', 'sticker tab'],
    },
    texts: ODD_TEXTS,
    inputTypes: ['text'],
    textWeight: 10,
  });
  forAll(markup, 300, (element) => {
    expect(readings(element)).toEqual(readings(forLibrary(element)));
  });
});

test('names and descriptions of any markup are those that the library gives on jsdom', () => {
  const references = [...IDS, 'a b', 'c a nowhere'];
  const markup = randomMarkup({
    containers:
      'a br button caption div fieldset h2 label label legend span summary table td'.split(' '),
    props: {
      ...HIDING,
      id: IDS,
      title: ['Tip'],
      role: 'button checkbox listbox menu option slider textbox'.split(' '),
      'aria-label': ODD_TEXTS,
      'aria-labelledby': references,
      'aria-describedby': references,
      'aria-selected': [true],
      'aria-valuenow': [3],
    },
    texts: ODD_TEXTS,
    inputTypes: 'button checkbox hidden image number range submit text'.split(' '),
  });
  // jsdom parts all elements with spaces. The next test checks that a query accepts that reading.
  const letters = (...texts: string[]) => texts.map((text) => text.replace(/\s/g, ''));
  forAll(markup, 80, (element) => {
    const { nodes, elements } = renderBoth(element);
    const ours = elements.map((each) =>
      letters(read(each, 'toHaveAccessibleName'), read(each, 'toHaveAccessibleDescription')),
    );
    const theirs = nodes.map((node) => letters(nameOf(node), computeAccessibleDescription(node)));
    expect(ours).toEqual(theirs);
  });
});

test('each query finds what Testing Library finds', () => {
  const texts = ['Oat', ' rye ', 'Oat\n rye', '7'];
  const markup = randomMarkup({
    containers: `a article button details dialog div fieldset h1 h3 legend li nav p span table td
      tr ul`.split(/\s+/),
    props: {
      ...HIDING,
      id: IDS,
      title: texts,
      role: ['button', 'tab', 'switch button', 'alert'],
      'data-testid': texts,
      'aria-label': texts,
      'aria-pressed': [true, false],
      'aria-selected': [true, false],
      'aria-current': ['page', true],
      'aria-busy': [true],
    },
    texts,
    inputTypes: 'checkbox email hidden number password radio search submit text'.split(' '),
  });
  const roles = `alert article button cell checkbox combobox dialog generic group heading img link
    list listbox listitem navigation option paragraph radio row searchbox spinbutton switch tab
    table textbox`.split(/\s+/);
  const kinds = 'Text LabelText PlaceholderText DisplayValue AltText Title TestId'.split(' ');
  const queries: Query[] = [
    ...roles.map((role): Query => ['Role', role]),
    ...roles.map((role): Query => ['Role', role, { hidden: true }]),
    ...kinds.flatMap((by): Query[] => [
      [by, 'Oat rye'],
      [by, /^(rye|7)$/],
      [by, 'oat', { exact: false }],
    ]),
    ['Role', 'button', { name: /Oat/ }],
    ['Role', 'button', { pressed: false, queryFallbacks: true }],
    ['Role', 'button', { current: 'page' }],
    ['Role', 'button', { busy: true }],
    ['Role', 'checkbox', { checked: true }],
    ['Role', 'heading', { level: 3 }],
    ['Role', 'option', { selected: true }],
    ['Role', 'tab', { selected: false }],
  ];

  forAll(markup, 40, (element) => {
    const { ours, theirs, nodes } = renderBoth(element);
    for (const role of ['button', 'cell', 'heading', 'link', 'textbox']) {
      for (const place of theirs.find(['Role', role])) {
        const name = nameOf(nodes[place]!);
        const isFound = ours.find(['Role', role, { name }]).includes(place);
        expect({ name, isFound }).toEqual({ name, isFound: true });
      }
    }
    for (const query of queries) {
      expect({ query, found: ours.find(query) }).toEqual({ query, found: theirs.find(query) });
    }
  });
});
