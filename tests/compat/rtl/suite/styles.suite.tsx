import { render } from '@testing-library/react';
import { createElement, type CSSProperties } from 'react';

import './runner';

const NAMES =
  `display visibility pointer-events color background background-color border border-color
  border-top-color border-width border-radius margin margin-top padding padding-left font-size
  font-weight font-family font-style line-height width top opacity cursor text-align flex flex-grow
  overflow overflow-x position text-decoration white-space outline --gap`.split(/\s+/);

function valuesOf(style: CSSStyleDeclaration) {
  const values = NAMES.map((name) => [name, style.getPropertyValue(name)]);
  return values.flatMap(([name, value]) => (value ? `${name}: ${value}` : [])).join('; ');
}

const STYLES: CSSProperties[] = [
  { color: 'red', backgroundColor: '#00f8', opacity: 0.5 },
  { margin: '0 auto', padding: 0, paddingLeft: 4, width: 0, top: '50%' },
  { border: '1px solid red', borderRadius: 4, outline: 'none' },
  { background: 'white', font: 'italic bold 12px/2 serif' },
  { flex: 1, display: 'flex', overflow: 'hidden', visibility: 'hidden' },
  { color: 'var(--ink)', width: 'calc(1px + 2px)', margin: 'nonsense', display: 'unset' },
  { borderColor: 'currentColor', color: 'hsl(120 100% 25%)', pointerEvents: 'none' },
];

test.each(STYLES)('the style %j, as written, as computed, and on a child', (style) => {
  const { container } = render(
    <div style={style}>
      <span />
    </div>,
  );
  const [parent, child] = container.querySelectorAll<HTMLElement>('*');
  const styles = [parent!.style, getComputedStyle(parent!), getComputedStyle(child!)];
  expect(styles.map(valuesOf)).toMatchSnapshot();
});

test('the styles that elements have by default', () => {
  const tags =
    'a b button code dialog fieldset h1 h5 hr input label li mark select table textarea ul';
  const types = ['checkbox', 'hidden', 'submit', 'range'];
  const { container } = render(
    <>
      {tags.split(' ').map((tag) => createElement(tag, { key: tag }))}
      {types.map((type) => (
        <input key={type} type={type} />
      ))}
      <button disabled />
      <p hidden />
    </>,
  );
  const lines = Array.from(
    container.children,
    (node) => `${node.outerHTML} ${valuesOf(getComputedStyle(node))}`,
  );
  expect(lines.join('\n')).toMatchSnapshot();
});

test('the last rule wins, and only those at the top of a sheet or for a screen count', () => {
  const { container } = render(
    <>
      <style>{`
        #a { color: blue; margin: 1px 2px; --gap: 1px; display: none !important }
        p { color: green; margin-top: 3px; padding: var(--gap); display: grid }
        @media screen { p { opacity: 0.5 } }
        @media (min-width: 1px) { p { width: 1px } }
        @supports (color: red) { p { cursor: help } }
      `}</style>
      <p id="a">
        <i />
      </p>
    </>,
  );
  const nodes = container.querySelectorAll('p, i');
  expect(Array.from(nodes, (node) => valuesOf(getComputedStyle(node)))).toMatchSnapshot();
});

test('a value that is refused leaves the old one', () => {
  const { container, rerender } = render(<p style={{ width: 1 }} />);
  rerender(<p style={{ width: 'nonsense' }} />);
  expect(container.innerHTML).toMatchSnapshot();
});
