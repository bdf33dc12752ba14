import { act, render } from 'furrow/dom';
import { createRoot } from 'furrow/renderer';
import * as React from 'react';
import { startTransition, Suspense, useEffect, useLayoutEffect, useState } from 'react';

import { environment, itUnderNode } from '../../pages';
import { shown, since, suspending, watchConsole } from './fixtures';

watchConsole();

itUnderNode("Furrow's own renderer needs Node")(
  'a bare root leaves out what Suspense hides, unless it has a transform',
  () => {
    const { Content } = suspending();
    const page = (more: boolean) => (
      <Suspense fallback={<i />}>
        <p id="a" />
        {more && <Content />}
      </Suspense>
    );
    const roots = [
      createRoot(),
      createRoot({ transformHiddenInstanceProps: ({ props }) => ({ ...props, hidden: true }) }),
    ];
    for (const more of [false, true])
      React.act(() => roots.forEach((root) => root.render(page(more))));

    const [plain, transformed] = roots.map(({ container }) =>
      container.queryAll(() => true).map(({ type, props }) => ({ type, ...props })),
    );
    expect(plain).toEqual([{ type: 'i' }]);
    expect(transformed).toEqual([{ type: 'p', id: 'a', hidden: true }, { type: 'i' }]);
  },
);

if (since('19.2')) {
  const { Activity } = React;
  const effects: string[] = [];
  beforeEach(() => void effects.splice(0));

  function Counter() {
    const [count, setCount] = useState(0);
    useEffect(() => {
      effects.push('on');
      return () => void effects.push('off');
    }, []);
    return <button onClick={() => setCount(count + 1)}>{count}</button>;
  }
  const Tab = ({ mode }: { mode: 'hidden' | 'visible' }) => (
    <Activity mode={mode}>
      <Counter />
    </Activity>
  );

  test('an Activity hides its content and ends its effects, but keeps its state', () => {
    const result = render(<Tab mode="visible" />);
    result.root.findOne('button').dispatch('onClick');
    result.update({ mode: 'hidden' });
    expect(result.toJSON()).toBeNull();
    result.update({ mode: 'visible' });
    expect(shown(result)).toBe('1');
    expect(effects).toEqual(['on', 'off', 'on']);
  });

  test('an Activity that starts hidden is rendered, with no effects', () => {
    const result = render(<Tab mode="hidden" />);
    expect(result.root.find(Counter)).toHaveLength(1);
    expect(result.toJSON()).toBeNull();
    expect(effects).toEqual([]);
  });
}

if (since('19.3')) {
  const { ViewTransition, addTransitionType } = React as unknown as {
    ViewTransition: React.FC<React.PropsWithChildren<{ name?: string; ref?: React.Ref<unknown> }>>;
    addTransitionType: (type: string) => void;
  };

  test('content enters, changes, moves and leaves a ViewTransition at once, with effects', () => {
    const effects: string[] = [];
    let go!: (page: string) => void;
    function Pages() {
      const [page, setPage] = useState('');
      go = setPage;
      useLayoutEffect(() => void effects.push(`layout ${page}`));
      useEffect(() => void effects.push(`passive ${page}`));
      return (
        page && (
          <ViewTransition key={page[0]} name="hero">
            <h1>{page}</h1>
          </ViewTransition>
        )
      );
    }
    const result = render(<Pages />);

    for (const page of ['a1', 'a2', 'b1', '']) {
      effects.length = 0;
      void act(() =>
        startTransition(() => {
          addTransitionType('forward');
          go(page);
        }),
      );
      expect(shown(result)).toBe(page);
      expect(effects).toEqual([`layout ${page}`, `passive ${page}`]);
    }
  });

  test('Suspense reveals inside a ViewTransition, which has a ref', async () => {
    const { Content, resolve } = suspending();
    const ref = React.createRef();
    const result = render(
      <ViewTransition name="card" ref={ref}>
        <Suspense fallback={<i>Loading</i>}>
          <Content />
        </Suspense>
      </ViewTransition>,
    );
    await act(() => resolve('Ready'));
    expect(shown(result)).toBe('Ready');
    // React DOM's also has the pseudo-elements of the transition.
    expect(ref.current)[environment ? 'toMatchObject' : 'toEqual']({ name: 'card' });
  });
}
