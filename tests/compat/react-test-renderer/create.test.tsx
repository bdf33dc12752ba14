import TestRenderer, * as named from 'furrow/compat/react-test-renderer';
import * as React from 'react';
import { createRef, Suspense, useState } from 'react';

const { act, create, unstable_batchedUpdates } = named;

test('the default export holds the named ones', () => {
  expect({ ...named }).toEqual({ ...TestRenderer, default: TestRenderer });
  expect([act, named.version]).toEqual([React.act, React.version]);
});

test('a ref receives null, or what createNodeMock makes from the type and props', () => {
  const ref = createRef<never>();
  create(<input ref={ref} />);
  expect(ref.current).toBeNull();

  const { root } = create(<input name="q" ref={ref} />, {
    createNodeMock: ({ type, props }) => `${type} ${String(props['name'])}`,
  });
  expect([ref.current, root.instance]).toEqual(['input q', 'input q']);
});

test('unstable_strictMode renders twice', () => {
  const Traced = jest.fn(() => null);
  create(<Traced />, { unstable_isConcurrent: true, unstable_strictMode: true });
  expect(Traced).toHaveBeenCalledTimes(2);
});

test.each([
  ['Hi', 'Hi'],
  [null, null],
  [
    [0, 'a'],
    ['0', 'a'],
  ],
])('%p is a root value too', (value, json) => {
  expect(create(value).toJSON()).toEqual(json);
});

test('with several children, the root is their holder, after any number of updates', () => {
  const renderer = create(<>{[<hr key="a" />]}</>);
  const hr = renderer.root;
  expect(hr.parent).toBeNull();
  for (const text of ['a', 'b', 'c']) {
    renderer.update(<>{[<hr key="a" />, text]}</>);
    expect(hr.parent).toBe(renderer.root);
    expect(renderer.root.children).toEqual([hr, text]);
  }
});

test('a node that is gone keeps its type and last props, and leads nowhere', () => {
  const Item = (_props: { id: number }) => <li />;
  const renderer = create(
    <ul>
      <Item id={1} />
    </ul>,
  );
  const item = renderer.root.findByType(Item);
  renderer.update(<ul />);
  expect([item.type, item.props, item.parent, item.children]).toEqual([Item, { id: 1 }, null, []]);
});

test('toTree sees through Suspense', () => {
  expect(create(<Suspense>{<hr />}</Suspense>).toTree()).toMatchObject({ type: 'hr' });
});

test('unstable_batchedUpdates and unstable_flushSync render once, before they return', () => {
  const renders: number[] = [];
  let set!: (count: number) => void;
  function Counter() {
    const [count, setCount] = useState(0);
    set = setCount;
    renders.push(count);
    return null;
  }
  const renderer = create(<Counter />);
  expect(unstable_batchedUpdates((counts: number[]) => counts.map(set).length, [1, 2])).toBe(2);
  renderer.unstable_flushSync(() => [3, 4].forEach(set));
  expect(renders).toEqual([0, 2, 4]);
});

test('a renderer and a node print as JSX', () => {
  const Card = ({ title }: { title: string }) => <h1 id="title">{title}</h1>;
  const renderer = create(<Card title="Hi" />);
  expect(renderer).toMatchInlineSnapshot(`
   <h1
     id="title"
   >
     Hi
   </h1>
  `);
  expect(renderer.root).toMatchInlineSnapshot(`
   <Card title="Hi">
     <h1 id="title">
       Hi
     </h1>
   </Card>
  `);
});
