/** @jest-environment jsdom */
/** On any markup, the face answers as Testing Library and jest-dom do, with no allowance made. */
import * as oracle from '@testing-library/dom';
import * as jestDom from '@testing-library/jest-dom/matchers';
import * as face from 'furrow/compat/rtl/pure';
import * as faceMatchers from 'furrow/compat/rtl/matchers';
import { render } from 'furrow/dom';
import type { ReactElement } from 'react';

import { forAll, IDS, randomMarkup } from '../../oracle/markup/random-markup';

type Callables = Record<string, (...args: unknown[]) => unknown>;

const texts = ['Oat', ' rye ', 'Oat\n rye', 'a\u00A0b', 'e\u0301', '7', ''];
const flags = [true, false, 'mixed'];
const markup = randomMarkup({
  containers: `a article aside b br button details dialog div fieldset footer form h2 header label
    label legend li main p search section span summary table td th tr ul x-part`.split(/\s+/),
  props: {
    id: IDS,
    hidden: [true],
    title: texts,
    href: [''],
    size: [1],
    list: ['', 'a'],
    scope: ['row'],
    disabled: [true],
    role: [
      'button',
      'checkbox',
      'grid',
      'heading',
      'none',
      'presentation',
      'odd tab',
      'slider',
      '',
    ],
    style: [{ display: 'none' }, { display: 'inline' }, { opacity: 0 }].concat(
      ['hidden', 'visible', 'collapse'].map((visibility) => ({ visibility }) as never),
    ),
    'aria-hidden': [true],
    'aria-label': texts,
    'aria-labelledby': [...IDS, 'a b', 'a b c', ''],
    'aria-describedby': IDS,
    'aria-checked': flags,
    'aria-pressed': flags,
    'aria-expanded': flags,
    'aria-invalid': [true, ''],
    'aria-required': [true],
    'aria-level': [2],
    'aria-valuenow': [7],
  },
  texts,
  inputTypes: 'checkbox hidden image number odd radio range search submit text'.split(' '),
});

/** The same markup on jsdom, and on the stand-in page. */
function renderTwice(element: ReactElement) {
  face.cleanup();
  const standIn = render(element, { mockRef: () => undefined }).container.domNode!;
  return [face.render(element).container, standIn as HTMLElement] as const;
}

const all = (container: HTMLElement) => [...container.querySelectorAll<HTMLElement>('*')];

function outcome(action: () => unknown) {
  try {
    return action();
  } catch {
    return 'throws';
  }
}

const ROLES =
  `banner button cell checkbox columnheader combobox complementary contentinfo dialog form
  generic gridcell group heading img link listbox listitem none odd option presentation radio region
  row rowheader search searchbox slider spinbutton tab textbox`.split(/\s+/);

const QUERIES: [by: string, target: unknown, options?: object][] = [
  ...ROLES.flatMap((role) => [{}, { hidden: true }].map((options) => ['Role', role, options])),
  ...'AltText DisplayValue LabelText PlaceholderText Text Title'
    .split(' ')
    .flatMap((by) => [
      ...['Oat', 'Oat rye', ' rye ', 'a\u00A0b', 'a b', 'é', 7, /rye/].map((text) => [by, text]),
      [by, 'OAT', { exact: false }],
      [by, ' rye ', { trim: false }],
    ]),
  ['LabelText', /./, { selector: 'input' }],
  ['Role', 'tab', { queryFallbacks: true }],
  ['Role', 'button', { pressed: true, expanded: false }],
  ['Role', 'button', { pressed: 'mixed' }],
  ['Role', 'button', { description: /./ }],
  ['Role', 'checkbox', { checked: true }],
  ['Role', 'checkbox', { checked: false }],
  ['Role', 'heading', { level: 2 }],
  ['Role', 'option', { selected: true }],
  ['Role', 'slider', { value: { now: 7 } }],
] as never;

test('each query finds the same elements, in the same order', () => {
  forAll(markup, 25, (element) => {
    const [real, standIn] = renderTwice(element);
    for (const [by, ...args] of QUERIES) {
      const places = (library: unknown, container: HTMLElement) => {
        const found = (library as Callables)[`queryAllBy${by}`]!(container, ...args);
        return [by, ...args, (found as HTMLElement[]).map((node) => all(container).indexOf(node))];
      };
      const expected = places(oracle, real);
      expect([places(face, real), places(face, standIn)]).toEqual([expected, expected]);
    }
  });
});

test('a role query compares the same names', () => {
  forAll(markup, 40, (element) => {
    const [real, standIn] = renderTwice(element);
    const names = (library: Pick<typeof oracle, 'queryAllByRole'>, container: HTMLElement) => {
      const seen: string[] = [];
      for (const role of ROLES) {
        library.queryAllByRole(container, role, {
          hidden: true,
          name: (name) => seen.push(`${role}: ${name}`) < 0,
        });
      }
      return seen;
    };
    const expected = names(oracle, real);
    expect([names(face, real), names(face, standIn)]).toEqual([expected, expected]);
  });
});

const CLAIMS: [matcher: string, ...args: unknown[]][] = [
  ...`toBeChecked toBeDisabled toBeEmptyDOMElement toBeInvalid toBePartiallyChecked toBePartiallyPressed
    toBePressed toBeRequired toBeVisible toHaveAccessibleDescription toHaveAccessibleName toHaveValue`
    .split(/\s+/)
    .map((matcher): [string] => [matcher]),
  ['toHaveAccessibleName', 'Oat'],
  ['toHaveDisplayValue', /Oat/],
  ['toHaveFormValues', { x: 'Oat' }],
  ['toHaveRole', 'generic'],
  ['toHaveRole', 'tab'],
  ['toHaveTextContent', 'Oat rye'],
  ['toHaveValue', 7],
];

test('each matcher has the same verdict', () => {
  const context = { equals: (a: unknown, b: unknown) => a === b, utils: {} };
  forAll(markup, 15, (element) => {
    const [real, standIn] = renderTwice(element);
    for (const [matcher, ...args] of CLAIMS) {
      const verdicts = (matchers: unknown, container: HTMLElement) =>
        all(container).map((node) => {
          const run = () => (matchers as Callables)[matcher]!.call(context, node, ...args);
          return `${node.localName} ${matcher} ${String(outcome(() => Boolean((run() as { pass: unknown }).pass)))}`;
        });
      const expected = verdicts(jestDom, real);
      expect([verdicts(faceMatchers, real), verdicts(faceMatchers, standIn)]).toEqual([
        expected,
        expected,
      ]);
    }
  });
});
