import { createRoot, type RootOptions, type TestInstance } from 'furrow/renderer';
import { act, createRef, type ReactElement } from 'react';

function mount(element: ReactElement, options?: RootOptions) {
  const root = createRoot(options);
  act(() => root.render(element));
  return root;
}

describe('createNodeMock', () => {
  test('is asked once for each element that has a ref', () => {
    const createNodeMock = jest.fn(({ type }) => ({ type }));
    const refs: unknown[] = [];
    const form = () => (
      <form>
        <input name="q" ref={(node) => void refs.push(node)} />
      </form>
    );
    const root = mount(form(), { createNodeMock });
    act(() => root.render(form()));

    expect(createNodeMock.mock.calls).toEqual([
      [{ type: 'input', key: null, props: expect.objectContaining({ name: 'q' }) }],
    ]);
    expect(refs).toEqual([{ type: 'input' }, null, { type: 'input' }]);
    expect(refs[2]).toBe(refs[0]);
  });

  test('leaves the instance where it gives undefined, but not where it gives null', () => {
    const [p, b] = [createRef<never>(), createRef<never>()];
    const { container } = mount(
      <p ref={p}>
        <b ref={b} />
      </p>,
      { createNodeMock: ({ type }) => (type === 'b' ? null : undefined) },
    );
    expect(p.current).toBe(container.children[0]);
    expect(b.current).toBeNull();
  });
});

test('instances of like elements are not equal', () => {
  const [first, second] = mount(<>{[<hr key={1} />, <hr key={2} />]}</>).container.children;
  expect(first).not.toEqual(second);
});

test('an instance whose ref holds it prints without end or fiber', () => {
  const { container } = mount(<input ref={createRef()} />);
  expect(container.children[0]).toMatchInlineSnapshot(`
   <input
     ref={
       {
         "current": [Circular],
       }
     }
   />
  `);
});

test('the methods work when destructured, and unmount can be repeated', () => {
  const { render, unmount, container } = createRoot();
  act(() => render(<p />));
  const p = container.children[0] as TestInstance;
  act(unmount);
  act(unmount);
  expect([container.children, p.parent, p.type]).toEqual([[], null, 'p']);
});

describe('bad input', () => {
  test('an unmounted root refuses to render, and has no container', () => {
    const root = mount(<p />);
    act(root.unmount);
    expect(() => root.render(<p />)).toThrow('Cannot render after unmount. Render into a new root');
    expect(() => root.container).toThrow('Cannot access .container on unmounted test renderer');
  });

  function App() {
    return null;
  }

  test.each([
    [null, 'but got null. Pass JSX'],
    ['Hi', 'but got the string "Hi". Pass JSX'],
    [[<p key="a" />], 'but got an array of 1. Pass JSX'],
    [App, 'but got the function `App`. Write it as JSX: `<App />`.'],
  ])('root value %# is named, and leaves the tree as it was', (value, message) => {
    const root = mount(<p />);
    expect(() => root.render(value as never)).toThrow(
      `\`root.render\` expects a React element, ${message}`,
    );
    expect(root.container.children).toHaveLength(1);
  });

  test.each([
    [{ textComponentTypes: 'Text' }, '`textComponentTypes` must be an array, but it is the string'],
    [{ createNodeMock: {} }, '`createNodeMock` must be a function, but it is a plain object.'],
    [<p />, 'Pass the element to `root.render`'],
  ])('wrong options %# are named', (options, message) => {
    expect(() => createRoot(options as never)).toThrow(message);
  });

  test('queryAll names a predicate that is no function', () => {
    expect(() => createRoot().container.queryAll('p' as never)).toThrow(
      '`queryAll` expects a function, but got the string "p".',
    );
  });
});
