import { logDOM, prettyDOM, prettyFormat, render, screen } from '@testing-library/react';
import { Suspense, useId, type CSSProperties } from 'react';

import { logOf, mocks } from './runner';

const name = 'Ada';

const MARKUP = {
  text: (
    <p className="a b" title={'"<&>"'}>
      Hello, {name} & {'<co>'}!{'\u00A0'}
      {''}
      {0}
    </p>
  ),
  form: (
    <form action="/send" noValidate>
      <label htmlFor="a">A</label>
      <input id="a" value="text" readOnly autoFocus maxLength={3} />
      <input type="checkbox" defaultChecked disabled />
      <input type="radio" name="r" checked={false} value="1" readOnly />
      <input />
      <input value={undefined} />
      <input type="number" defaultValue={3} />
      <input type="submit" />
      <textarea defaultValue="Long" rows={2} />
      <select defaultValue="b">
        <option>a</option>
        <option value="b">B</option>
      </select>
      <select value="b" onChange={() => {}}>
        <option>a</option>
        <option>b</option>
      </select>
      <button type="button" tabIndex={-1} aria-pressed={false} data-on />
    </form>
  ),
  svg: (
    <svg viewBox="0 0 1 1" xmlns="http://www.w3.org/2000/svg" focusable="false">
      <linearGradient gradientUnits="userSpaceOnUse" />
      <path strokeWidth={2} fillRule="evenodd" xlinkHref="#a" d="M0 0" />
    </svg>
  ),
  html: <div dangerouslySetInnerHTML={{ __html: '<b class=x>Bold</b><!-- note --><br>' }} />,
  others: (
    <>
      <img alt="" draggable={false} />
      <video muted controls />
      <details open hidden />
      <p contentEditable={false} spellCheck />
    </>
  ),
  nothing: <></>,
};

const STYLES: CSSProperties[] = [
  {},
  { color: undefined },
  { color: 'red', marginTop: 4, opacity: 0.5, zIndex: 2, width: 0 },
  { color: '#f00', backgroundColor: '#00ff0080', borderColor: 'rgba(0,0,0,.5)' },
  { margin: 0, padding: '0 8px', flex: 1, top: '50%', lineHeight: 1.5 },
  { border: '1px solid #ccc', background: 'white', borderRadius: 4 },
  { transform: 'translate(1px,2px)', transition: 'opacity .3s', height: 'calc(100% - 8px)' },
  { display: 'flex', WebkitLineClamp: 2, fontFamily: "'A B', serif", ['--gap' as string]: 3 },
  { backgroundImage: 'url(a.png)', color: 'var(--ink)', border: 'none', outline: 0 },
];

describe.each(Object.entries(MARKUP))('snapshots of %s', (_, markup) => {
  test('as a container', () => expect(render(markup).container).toMatchSnapshot());
  test('as a fragment', () => expect(render(markup).asFragment()).toMatchSnapshot());
  test('as HTML', () => expect(render(markup).container.innerHTML).toMatchSnapshot());
});

test.each(STYLES)('a snapshot of the style %j', (style) => {
  expect(render(<p style={style} />).container.firstChild).toMatchSnapshot();
});

test('a style that changes keeps the order of its declarations, and leaves an empty attribute', () => {
  const steps: (CSSProperties | undefined)[] = [
    { color: undefined },
    { top: 0, opacity: 0 },
    { left: 0, opacity: 1, top: 0 },
    { top: undefined, left: 1 },
    { top: 2, left: 1 },
    undefined,
  ];
  const { container, rerender } = render(<p />);
  const texts = steps.map((style) => (rerender(<p style={style} />), container.innerHTML));
  container.style.width = '1px';
  container.style.width = '';
  expect([...texts, container.getAttribute('style')]).toMatchSnapshot();
});

test('snapshots of the body, of lists and of nodes in other values', () => {
  const { baseElement, container } = render(
    <ul>
      <li>a</li>
      <li>b</li>
    </ul>,
  );
  const mock = mocks.fn();
  mock(container.querySelector('li'));
  expect(baseElement).toMatchSnapshot();
  expect(screen.getAllByRole('listitem')).toMatchSnapshot();
  expect(container.querySelectorAll('li')).toMatchSnapshot();
  expect(container.firstElementChild!.children).toMatchSnapshot();
  expect(container.firstChild!.childNodes).toMatchSnapshot();
  expect({ calls: mock.mock.calls, text: screen.getByText('a').firstChild }).toMatchSnapshot();
});

test('a snapshot of what Suspense hides', () => {
  const never = new Promise(() => {});
  const Content = ({ waits }: { waits: boolean }) => {
    if (waits) throw never;
    return (
      <>
        Text<p style={{ color: 'red' }}>Shown</p>
      </>
    );
  };
  const tree = (waits: boolean) => (
    <Suspense fallback={<i />}>
      <Content waits={waits} />
    </Suspense>
  );
  const { container, rerender } = render(tree(false));
  rerender(tree(true));
  expect(container).toMatchSnapshot();
  expect(screen.getByText('Shown').style.display).toBe('none');
});

test('the IDs of `useId` count up in lower case', () => {
  const Labelled = () => <p id={useId()} />;
  expect(render(<Labelled />).container.firstElementChild!.id).toMatch(/^\W?_?r_?0/);
});

describe('prettyDOM', () => {
  const markup = (
    <div>
      <script>1</script>
      {MARKUP.html}
      {MARKUP.text}
    </div>
  );

  test('leaves out comments and scripts, unless a filter says otherwise', () => {
    const { container } = render(markup);
    expect(prettyDOM()).toMatchSnapshot();
    expect(
      prettyDOM(document, undefined, { filterNode: () => true, maxDepth: 5 }),
    ).toMatchSnapshot();
    expect([prettyDOM(container, 12), prettyDOM(container, 0)]).toEqual(['<div>\n  <div...', '']);
    expect(prettyDOM(container, 30, { highlight: true })).toContain('\u001B[36m');
  });

  test('refuses what is no element', () => {
    expect(() => prettyDOM([] as never)).toThrow('Expected an element or document but got Array');
    expect(() => prettyDOM('p' as never)).toThrow('Expected an element or document but got string');
  });

  test('is what `debug` logs', () => {
    const log = logOf('log');
    const { debug } = render(
      <>
        <i />
        <b />
      </>,
    );
    const [first, second] = document.querySelectorAll('i, b');
    debug();
    debug([first!, second!]);
    screen.debug(first);
    logDOM(second);
    expect(log.map((text) => text.split('\n\n')[0])).toEqual([
      prettyDOM(),
      '<i />',
      '<b />',
      '<i />',
      '<b />',
    ]);
    expect(screen.logTestingPlaygroundURL()).toMatchSnapshot();
    expect(prettyFormat.format([1], { min: true })).toBe('[1]');
  });
});
