/**
 * Random style sheets, on the stand-in and on jsdom. jsdom matches selectors and inherits as a browser
 * does, but lets the last declaration win whatever its specificity or importance. So it gets the same
 * declarations sorted by those, which the generator knows, and the stand-in gets them unsorted.
 */
import fc from 'fast-check';
import { mockDocument } from 'furrow/dom';

const { JSDOM } = require('jsdom');
const oracle: Window = new JSDOM('<!doctype html>').window;
mockDocument();

const VALUES = {
  display: ['none', 'block', 'flex'],
  visibility: ['hidden', 'visible', 'collapse'],
  'pointer-events': ['none', 'auto'],
  color: ['red', '#00f', 'rgb(1, 2, 3)'],
  'z-index': ['1', '2', '3'],
};

type Weighed = [text: string, specificity: number];
const joined = (parts: Weighed[]): Weighed => [
  parts.map(([text]) => text).join(''),
  parts.reduce((sum, [, weight]) => sum + weight, 0),
];

const tag = fc.constantFrom<Weighed>(['div', 1], ['span', 1], ['section', 1], ['*', 0]);
const filter = fc.constantFrom<Weighed>(
  ['.a', 100],
  ['.b', 100],
  ['#x', 10_000],
  ['[title]', 100],
  ['[title^="t"]', 100],
  [':first-child', 100],
  [':last-child', 100],
  [':only-child', 100],
  [':empty', 100],
  [':not(.a)', 100],
  [':hover', 100],
);
const compound = fc
  .tuple(tag, fc.array(filter, { maxLength: 2 }))
  .map(([first, rest]) => joined([first, ...rest]));
const combinator = fc.constantFrom<Weighed>([' ', 0], [' > ', 0], [' + ', 0], [' ~ ', 0]);
const selector = fc.oneof(compound, fc.tuple(compound, combinator, compound).map(joined));

const declaration = fc
  .constantFrom(...Object.entries(VALUES))
  .chain(([name, values]) => fc.constantFrom(...values).map((value) => `${name}: ${value}`));
const isImportant = fc.constantFrom(false, false, true);
const rule = fc.record({ selector, declaration, isImportant, isInserted: fc.boolean() });

const { element } = fc.letrec<{ element: string }>((tie) => ({
  element: fc
    .tuple(
      fc.constantFrom('div', 'span', 'section'),
      fc.subarray([' class="a"', ' class="b a"', ' class="b"', ' id="x"', ' title="top"']),
      fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom([], ['text'], ['<!---->']),
        fc.array(tie('element'), { maxLength: 3 }),
      ),
    )
    .map(
      ([name, attributes, inside]) => `<${name}${attributes.join('')}>${inside.join('')}</${name}>`,
    ),
}));

function stylesIn(window: Window) {
  return Array.from(window.document.querySelectorAll('body *'), (node) =>
    Object.keys(VALUES).map((name) => window.getComputedStyle(node).getPropertyValue(name)),
  );
}

test('random style sheets give each element the values that jsdom gives', () => {
  const page = fc.array(element, { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(page, fc.array(rule, { maxLength: 25, size: 'max' }), (elements, rules) => {
      document.head.replaceChildren();
      document.body.innerHTML = oracle.document.body.innerHTML = elements.join('');
      for (const { selector, declaration, isImportant, isInserted } of rules) {
        const text = `${selector[0]} {${declaration}${isImportant ? ' !important' : ''}}`;
        const last = document.head.querySelector<HTMLStyleElement>(':scope > :last-child')?.sheet;
        if (isInserted && last) last.insertRule(text, last.cssRules.length);
        else document.head.insertAdjacentHTML('beforeend', `<style>${text}</style>`);
        // A read between the changes, so that the index is kept up and not made once.
        getComputedStyle(document.body).getPropertyValue('display');
      }

      const sorted = rules
        .toSorted((a, b) => +a.isImportant - +b.isImportant || a.selector[1] - b.selector[1])
        .map(({ selector, declaration }) => `${selector[0]} {${declaration}}`);
      oracle.document.head.innerHTML = `<style>span {display: inline} ${sorted.join('')}</style>`;
      expect(stylesIn(window)).toEqual(stylesIn(oracle));
    }),
    { seed: 11, numRuns: 120 },
  );
});
