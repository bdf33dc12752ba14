/** Random tag soup, parsed and written back by the stand-in and by jsdom. */
import fc from 'fast-check';
import { mockDocument } from 'furrow/dom';

const { JSDOM } = require('jsdom');
const oracle = new JSDOM('<!doctype html>').window as typeof window;
mockDocument();

const tag = fc.constantFrom(
  ...`a b i p div li ul h1 table tr td caption colgroup select option textarea title style script
    template svg foreignObject clipPath math mi br img input form button pre body html x-y`.split(
    /\s+/,
  ),
);
const attribute = fc.constantFrom(
  ' id=a',
  ' CLASS="x  y"',
  ' hidden',
  ' title="&quot;<é>&nbsp;"',
  ' style="color:red"',
  ' style=""',
  ' viewbox="0 0 1 1"',
  ' xlink:href=#a',
  ' onclick="go()"',
  ' value=1 value=2',
  ' @odd=1',
);
const piece = fc.oneof(
  fc
    .tuple(tag, fc.array(attribute, { maxLength: 3 }))
    .map(([name, all]) => `<${name}${all.join('')}>`),
  tag.map((name) => `</${name}>`),
  fc.constantFrom(
    'text',
    ' ',
    '\n',
    '\r\n',
    '&amp;',
    '&copy',
    '&#x1F600;',
    '<',
    '>',
    '<!--c-->',
    '\0',
  ),
);
/** jsdom puts a table's stray text after it, and a browser before. In an element, the two agree. */
const soup = fc.array(piece, { maxLength: 14, size: 'max' }).map((pieces) => {
  const hasTable = pieces.some((text) => /^<t(able|r|d)/.test(text));
  return pieces.map((text) => (hasTable && !/^<./.test(text) ? `<i>${text}` : text)).join('');
});

function shapeOf(node: Node): unknown {
  const { namespaceURI, attributes, content } = node as Partial<HTMLTemplateElement>;
  return [
    node.nodeName,
    node.nodeValue,
    namespaceURI,
    Array.from(attributes ?? [], ({ name, value }) => [name, value]),
    Array.from((content ?? node).childNodes, shapeOf),
  ];
}

function agree<Input>(
  input: fc.Arbitrary<Input>,
  run: (page: typeof window, input: Input) => Element,
) {
  const outcome = (page: typeof window, given: Input) => {
    const node = run(page, given);
    return [node.outerHTML, node.textContent, shapeOf(node)];
  };
  fc.assert(
    fc.property(input, (given) => {
      expect(outcome(window, given)).toEqual(outcome(oracle, given));
    }),
    { seed: 11, numRuns: 300 },
  );
}

test('innerHTML makes the nodes that jsdom makes, in any element', () => {
  const context = fc.constantFrom(
    'div',
    'table',
    'tr',
    'select',
    'textarea',
    'style',
    'template',
    'html',
  );
  agree(fc.tuple(context, soup), ({ document }, [name, html]) =>
    Object.assign(document.createElement(name), { innerHTML: html }),
  );
});

test('insertAdjacentHTML and outerHTML put them where jsdom does', () => {
  const place = fc.constantFrom('beforebegin', 'afterbegin', 'beforeend', 'afterend', 'instead');
  agree(fc.tuple(place, soup), ({ document }, [where, html]) => {
    const parent = Object.assign(document.createElement('div'), { innerHTML: 'a<p>b</p>c' });
    if (where === 'instead') parent.children[0]!.outerHTML = html;
    else parent.children[0]!.insertAdjacentHTML(where, html);
    return parent;
  });
});

test('DOMParser makes the document that jsdom makes', () => {
  agree(
    soup,
    ({ DOMParser }, html) => new DOMParser().parseFromString(html, 'text/html').documentElement,
  );
});
