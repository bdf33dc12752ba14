/** Under the face for Testing Library, styles read as they do with React DOM on jsdom. */
import { render } from 'furrow/compat/rtl';
import { mockDocument } from 'furrow/dom';
import { JSDOM } from 'jsdom';

mockDocument();
const oracle = new JSDOM().window.document;

// Each number is one that React DOM writes with no unit.
test.each<Record<string, string | number>>([
  { display: 'flex', top: 0, width: '50%', left: '-3px', opacity: 1, zIndex: 2 },
  { color: '#f00', backgroundColor: '#00ff0080', borderColor: 'rgba(0,0,0,.5)' },
  { margin: 0, padding: '0 8px', flex: 1, minWidth: 0, outline: 0 },
  { backgroundImage: 'url(a.png)', fontFamily: "'A B', serif", border: 'none' },
  { height: 'undefinedpx', width: 'calc(1px + 2px)', flavour: 'mint', position: 'fixed' },
])('%j', (style) => {
  const ours = render(<p style={style} />).container.querySelector('p')!;
  const theirs = oracle.createElement('p');
  Object.assign(theirs.style, style);
  const read = (node: HTMLElement) => [
    node.outerHTML,
    node.style.cssText,
    ...['color', 'padding', 'height', 'flex-basis', 'top'].map((name) =>
      node.style.getPropertyValue(name),
    ),
  ];
  expect(read(ours)).toEqual(read(theirs));
});

test('a query on the width never matches, as on jsdom', () => {
  const css = 'p {top: 0px} @media screen {p {top: 1px}} @media (min-width: 0px) {p {top: 2px}}';
  const { container } = render(<style>{css}</style>);
  container.insertAdjacentHTML('beforeend', '<p></p>');
  oracle.body.innerHTML = container.innerHTML;
  expect(getComputedStyle(container.querySelector('p')!).top).toBe('1px');
  expect(oracle.defaultView!.getComputedStyle(oracle.querySelector('p')!).top).toBe('1px');
});

test.each([
  ...'MozAppearance msTransform OTransform WebkitAppearance WebkitTransition'.split(' '),
  ...'webkitTransform transition aspectRatio touchAction fieldSizing'.split(' '),
])('a library that probes a style for %s gets the answer of jsdom', (key) => {
  const probe = ({ style }: HTMLElement) => {
    const isOffered = key in style;
    const prefixed = /^(moz|ms|o|webkit)/i.test(key) && Reflect.get(style, key);
    Reflect.set(style, key, 'none');
    return [isOffered, prefixed, Reflect.get(style, key), style.cssText];
  };
  expect(probe(document.createElement('p'))).toEqual(probe(oracle.createElement('p')));
});
