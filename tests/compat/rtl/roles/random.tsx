/** On any markup, the fast role queries give the real ones' answers and errors. */
import fc from 'fast-check';
import { render, cleanup } from 'furrow/compat/rtl/pure';
import type { ReactElement } from 'react';

import { IDS, randomMarkup } from '../../../oracle/markup/random-markup';
import { fast, type Library, outcomeOf, real, stylesReadBy } from './both';

const texts = ['Oat', ' rye ', 'Oat\n rye', 'a\u00A0b', 'e\u0301', 'Straße', '7', '(7)', '🌾', ''];
const markup = randomMarkup({
  containers: `a b br button button caption details div fieldset h2 label label legend li optgroup
    output p section slot span summary table td th tr x-part`.split(/\s+/),
  props: {
    id: IDS,
    className: ['gone', 'flat', 'veiled'],
    hidden: [true],
    title: texts,
    label: texts,
    role: `button button checkbox combobox heading listbox menu none option slider textbox`
      .split(' ')
      .concat('odd button', ''),
    style: [{ display: 'none' }, { display: 'inline' }, { visibility: 'visible' }],
    'aria-hidden': [true],
    'aria-label': texts,
    'aria-labelledby': [...IDS, 'c a', 'a a b', ''],
    'aria-describedby': IDS,
    // An owner inside what it owns overflows the real library's stack.
    'aria-owns': ['far'],
    'aria-checked': [true, false],
    'aria-selected': [true],
    'aria-valuenow': [7],
    'aria-valuetext': texts,
  },
  texts,
  inputTypes: 'button checkbox hidden image number range reset submit text'.split(' '),
  textWeight: 2,
});
const SHEET = '.gone { display: none } .flat { display: inline } .veiled { visibility: hidden }';

const escape = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Ways to ask for a name: as it is, nearly, and by patterns that hold some of it. */
const MATCHERS: ((name: string, cut: number) => string | RegExp)[] = [
  (name) => name,
  (name) => name,
  (name, cut) => name.slice(cut),
  (name) => new RegExp(`^${escape(name)}$`, 'u'),
  (name, cut) => new RegExp(escape(name.toLowerCase().slice(cut, cut + 5)), 'i'),
  (name, cut) => new RegExp(`${escape(name.slice(0, cut))}x?y*z{0,2}${escape(name.slice(cut))}`),
  (name, cut) => new RegExp(`(?:no|${escape(name.slice(0, cut))})${escape(name.slice(cut))}|[|(]z`),
  (name, cut) => new RegExp(`\\bnever\\||${escape(name.slice(0, cut))}[^]*(?!never)`),
  (name) => new RegExp(escape(name).replace(/t/g, '\\x74').replace(/ /g, '\\s+')),
];

const question = fc.record({
  variant: fc.constantFrom<keyof Library>('queryAllByRole', 'queryByRole', 'getAllByRole'),
  pick: fc.nat(),
  cut: fc.nat(6),
  matcher: fc.constantFrom(...MATCHERS),
  others: fc.constantFrom(
    {},
    {},
    { hidden: true },
    { queryFallbacks: true },
    { checked: true },
    { description: /./ },
    { suggest: true },
  ),
});

const MOUNTS = {
  'React DOM': (element: ReactElement) => render(element).container,
  'a script': (element: ReactElement) => {
    const { container } = render(element);
    const html = container.innerHTML;
    cleanup();
    return document.body.appendChild(
      Object.assign(document.createElement('div'), { innerHTML: html }),
    );
  },
};

/** Each role in the container, with each name that the real library reads for it. */
function namedRoles(container: HTMLElement): [role: string, name: string][] {
  const found: [string, string][] = [];
  for (const role of Object.keys(real.getRoles(container, { hidden: true })).filter(Boolean)) {
    real.queryAllByRole(container, role, {
      hidden: true,
      name: (name) => found.push([role, name]) < 0,
    });
  }
  return found;
}

test.each(Object.entries(MOUNTS))('answers as the real query does, for nodes of %s', (_, mount) => {
  // React DOM warns of markup that is odd on purpose.
  jest.spyOn(console, 'error').mockImplementation(() => {});
  const sheet = document.head.appendChild(document.createElement('style'));
  sheet.textContent = SHEET;
  const read = { fast: 0, real: 0 };

  const property = fc.property(
    markup,
    fc.array(question, { minLength: 4, maxLength: 4 }),
    (element, questions) => {
      cleanup();
      document.body.innerHTML = '<p id="far">Far <b>off</b></p>';
      const container = mount(element);
      const named = namedRoles(container);
      const agree = (side: (library: Library) => unknown, asked: unknown) => {
        const said = { fast: undefined as unknown, real: undefined as unknown };
        read.fast += stylesReadBy(() => (said.fast = outcomeOf(() => side(fast))));
        read.real += stylesReadBy(() => (said.real = outcomeOf(() => side(real))));
        const about = { html: container.innerHTML, asked };
        expect({ ...about, said: said.fast }).toEqual({ ...about, said: said.real });
      };

      for (const [role, name] of named.filter(([, text]) => text)) {
        agree(
          (library) => library.queryAllByRole(container, role, { name, hidden: true }),
          [role, name],
        );
      }
      for (const { variant, pick, cut, matcher, others } of questions) {
        const [role, name] = named[pick % named.length] ?? ['button', 'Oat'];
        const options = { name: matcher(name, cut), ...others };
        agree((library) => library[variant](container, role, options), [variant, role, options]);
      }
    },
  );
  const factor = Number(process.env['FUZZ']);
  fc.assert(property, factor ? { numRuns: 30 * factor } : { numRuns: 30, seed: 5 });
  cleanup();
  sheet.remove();

  expect(read.fast).toBeLessThan(read.real);
});
