import { act, create } from 'furrow/compat/react-test-renderer';
import { Component, Suspense, useEffect, useLayoutEffect, useState } from 'react';

import { Broken, shown, since, suspending, turn, watchConsole } from './fixtures';

watchConsole();

function Counter({ onRender }: { onRender?: () => void }) {
  const [count, setCount] = useState(0);
  onRender?.();
  return <button onClick={() => setCount((before) => before + 1)}>{count}</button>;
}

test('outside act, create, update and unmount commit at once, and log nothing', () => {
  const renderer = create(<p>One</p>);
  expect(renderer.toJSON()).toEqual({ type: 'p', props: {}, children: ['One'] });
  renderer.update(<p>Two</p>);
  expect(shown(renderer)).toBe('Two');

  const ref = jest.fn();
  renderer.update(<p ref={(node) => void ref(node)} />);
  renderer.unmount();
  expect(ref).toHaveBeenCalledTimes(2);
  expect(renderer.toJSON()).toBeNull();
});

test.each([
  ['a layout effect', useLayoutEffect, 'After'],
  ['a passive effect', useEffect, 'Before'],
])('outside act, a snapshot shows of %s what it did before React 19', async (_, useAny, first) => {
  function Status() {
    const [text, setText] = useState('Before');
    useAny(() => setText('After'), []);
    return text;
  }
  const renderer = create(<Status />);
  expect(renderer.toJSON()).toBe(first);
  await turn();
  expect(renderer.toJSON()).toBe('After');
});

test('a state update outside act shows in a node that the test already holds', () => {
  const button = create(<Counter />).root.findByType('button');
  (button.props['onClick'] as () => void)();
  expect(button.children).toEqual(['1']);
  (button.props['onClick'] as () => void)();
  expect(button.props['children']).toBe(2);
});

test('inside act, updates render together at its end', () => {
  const onRender = jest.fn();
  const renderer = create(<Counter onRender={onRender} />);
  const click = renderer.root.findByType('button').props['onClick'] as () => void;
  act(() => {
    click();
    renderer.update(<Counter onRender={onRender} />);
    expect(shown(renderer)).toBe('0');
    click();
  });
  expect(onRender).toHaveBeenCalledTimes(2);
  expect(shown(renderer)).toBe('2');
});

test('an uncaught error is thrown from create, or from act, and create still commits', () => {
  expect(() => create(<Broken />)).toThrow('Broken');
  expect(() => act(() => void create(<Broken />))).toThrow('Broken');
  expect(() => act(Broken)).toThrow('Broken');
  expect(create(<p />).toJSON()).not.toBeNull();
});

test('a tree that suspends shows its fallback, then its content', async () => {
  const { Content, resolve } = suspending();
  const renderer = create(
    <Suspense fallback="Loading">
      <Content />
    </Suspense>,
  );
  expect(renderer.toJSON()).toBe('Loading');
  await act(async () => resolve('Ready'));
  expect(shown(renderer)).toBe('Ready');
});

test('element-valued props print as JSX', () => {
  const Page = () => <main {...{ icon: <Counter />, tabs: [{ label: <b>One</b> }] }} />;
  expect(create(<Page />).toJSON()).toMatchInlineSnapshot(`
   <main
     icon={<Counter />}
     tabs={
       [
         {
           "label": <b>
             One
           </b>,
         },
       ]
     }
   />
  `);
});

if (!since('19.0')) {
  test.each([
    [false, 1],
    [true, 0],
  ])('with unstable_isConcurrent: %p, state is %p straight after setState', (flag, count) => {
    class Tally extends Component {
      override state = { count: 0 };
      override render = () => null;
    }
    const tally = create(<Tally />, { unstable_isConcurrent: flag }).getInstance() as Tally;
    tally.setState({ count: 1 });
    expect(tally.state.count).toBe(count);
  });
}
