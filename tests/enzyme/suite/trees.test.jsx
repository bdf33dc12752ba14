import { mount, render, shallow } from 'enzyme';
import toJson from 'enzyme-to-json';
import { createRef, forwardRef, Fragment, lazy, memo, Profiler, StrictMode, Suspense } from 'react';
import { createPortal } from 'react-dom';

import { Box, Pass, Theme } from './parts';

function Leaf({ label = 'leaf' }) {
  return <i>{label}</i>;
}
const Memo = memo(Leaf);
const Compared = memo(Leaf, () => false);
const MemoClass = memo(Box);
const Field = forwardRef(function Input(props, ref) {
  return <input {...props} ref={ref} />;
});
const MemoField = memo(Field);
const Anonymous = forwardRef((_props, _ref) => <u />);
const NamedMemo = Object.assign(
  memo(function Inner() {
    return <u />;
  }),
  { displayName: 'Named' },
);
// oxlint-disable-next-line unicorn/no-thenable -- It loads at once.
const Loaded = lazy(() => ({ then: (resolve) => resolve({ default: Leaf }) }));
const Pending = lazy(() => new Promise(() => {}));

const TREES = {
  'a host with props': (
    <a href="/é" tabIndex={0} hidden style={{ top: 1 }} onClick={function go() {}} />
  ),
  'mixed children': (
    <p>
      a{1}
      {null}
      {false}
      {[<b key="k">😀</b>]}
    </p>
  ),
  'a zero': <p>{0}</p>,
  'inner HTML': <p dangerouslySetInnerHTML={{ __html: '<b>x</b>' }} />,
  'a component with no output': <Pass />,
  'a component that gives text': <Pass>text</Pass>,
  'a component that gives a list': <Pass>{[<a key="1" />, 's', [<b key="2" />]]}</Pass>,
  'a set of children': <p>{new Set([<a key="1" />, 'x'])}</p>,
  fragments: (
    <p>
      <>
        <a />
        <Fragment key="k">
          <b />c
        </Fragment>
      </>
    </p>
  ),
  'a class with defaults': (
    <Box id="b">
      <Box size="s" />
    </Box>
  ),
  'a class with a ref': <Box ref={createRef()} />,
  'a host with a ref': (
    <p>
      <input ref={createRef()} />
    </p>
  ),
  memo: <Memo label="m" />,
  'memo with a comparison': <Compared label="c" />,
  'memo of a class': <MemoClass size="l" />,
  'memo with a name': <NamedMemo />,
  forwardRef: <Field name="f" ref={createRef()} />,
  'forwardRef with no name': <Anonymous />,
  'memo of forwardRef': <MemoField name="f" />,
  context: (
    <Theme.Provider value="dark">
      <Theme.Consumer>{(theme) => <b>{theme}</b>}</Theme.Consumer>
    </Theme.Provider>
  ),
  StrictMode: (
    <StrictMode>
      <Leaf />
    </StrictMode>
  ),
  Profiler: (
    <Profiler id="p" onRender={() => {}}>
      <Leaf />
    </Profiler>
  ),
  'a loaded lazy': (
    <Suspense fallback={<s />}>
      <Loaded />
    </Suspense>
  ),
  'a pending lazy': (
    <Suspense fallback={<s />}>
      <Pending />
    </Suspense>
  ),
  'a portal': <p>{createPortal(<Leaf />, document.createElement('div'), 'key')}</p>,
  'elements in props': (
    <Pass
      icon={
        <Box key="k" ref={createRef()}>
          <Memo />
        </Box>
      }
      list={[<Theme.Provider key="p" value="v" />, <Field key="f" />]}
    />
  ),
  'an image': <img alt="" src="/a.png" />,
};

const appOf = (tree) =>
  function App() {
    return tree;
  };

describe.each(Object.entries(TREES))('%s', (name, tree) => {
  const App = appOf(tree);

  test('mounted', () => {
    const wrapper = mount(<App />);
    expect(wrapper).toMatchSnapshot();
    expect([
      wrapper.debug(),
      wrapper.html(),
      wrapper.text(),
      wrapper.isEmptyRender(),
    ]).toMatchSnapshot();
    expect(toJson(wrapper, { mode: 'deep' })).toMatchSnapshot();
  });

  test('shallow', () => {
    const wrapper = shallow(<App />);
    expect(wrapper).toMatchSnapshot();
    expect([
      wrapper.debug(),
      wrapper.text(),
      wrapper.name(),
      wrapper.children().length,
    ]).toMatchSnapshot();
  });

  if (/lazy|portal/.test(name)) return;
  test('static', () => {
    expect(
      render(
        <main>
          <App />
        </main>,
      ).html(),
    ).toMatchSnapshot();
  });
});

describe.each([
  ['mount', mount],
  ['shallow', shallow],
])('selectors under %s', (_name, wrap) => {
  const App = appOf(
    <ul id="list" className="a b">
      <li data-n={1}>
        <Memo />
      </li>
      <li key="k" title="é ü">
        <Compared />
        <Field />
      </li>
      <Box>
        <li />
      </Box>
    </ul>,
  );
  const SELECTORS = [
    'li',
    '#list.b',
    'ul > li',
    'li + li',
    '[data-n=1]',
    '[title^="é"]',
    'li:empty',
    'li:not([title])',
    'Leaf',
    'Memo(Leaf)',
    'ForwardRef(Input)',
    'Box[size="m"]',
    { size: 'm' },
    Leaf,
    Memo,
    Compared,
    Field,
    Box,
  ];

  test('find what they found', () => {
    const wrapper = wrap(<App />);
    expect(
      SELECTORS.map((selector) =>
        wrapper
          .find(selector)
          .map((each) => each.name())
          .join(),
      ),
    ).toMatchSnapshot();
  });

  test('walk up and down', () => {
    const item = wrap(<App />)
      .find('li')
      .at(1);
    expect([
      item.key(),
      item.closest('ul').prop('id'),
      item.parent().name(),
      item.childAt(1).type(),
    ]).toEqual(['k', 'list', 'ul', Field]);
  });

  test('compare with elements, whatever their refs and defaults', () => {
    const Form = appOf(
      <form>
        <p>
          <input ref={createRef()} />
        </p>
        <Box />
      </form>,
    );
    const wrapper = wrap(<Form />);
    expect(
      wrapper.contains(
        <p>
          <input />
        </p>,
      ),
    ).toBe(true);
    expect(
      wrapper.contains(
        <p>
          <input id="other" />
        </p>,
      ),
    ).toBe(false);
    expect(wrapper.containsMatchingElement(<Box size="m" />)).toBe(true);
    expect(wrapper.find(Box).equals(<Box />)).toBe(true);
    expect(wrapper.find(Box).equals(<Box size="l" />)).toBe(false);
  });
});

test('getDOMNode gives a node, a list or nothing', () => {
  const trees = [
    <Box />,
    <Pass />,
    <Pass>
      <a />
      <b />
    </Pass>,
    <Memo />,
    <Compared />,
    <Field />,
    <MemoClass />,
  ].map((tree) => mount(tree));
  const nameOf = (node) => (Array.isArray(node) ? node.map(nameOf) : node?.nodeName);
  expect(trees.map((wrapper) => nameOf(wrapper.getDOMNode()))).toMatchSnapshot();
});
