import { act, cleanup, render, renderHook } from 'furrow/dom';
import * as React from 'react';
import { startTransition, Suspense, useDeferredValue, useState, useTransition } from 'react';

import { deferred, shown, since, suspending, watchConsole } from './fixtures';

watchConsole();

test('a transition keeps the old content, and is pending, until the new is ready', async () => {
  const { Content, resolve } = suspending();
  function Tabs() {
    const [isPending, start] = useTransition();
    const [isNext, setNext] = useState(false);
    return (
      <Suspense fallback="Loading">
        <button onClick={() => start(() => setNext(true))}>{isPending && 'Pending '}</button>
        {isNext ? <Content /> : 'Old'}
      </Suspense>
    );
  }
  const result = render(<Tabs />);
  result.root.findOne('button').dispatch('onClick');
  expect(shown(result)).toBe('Pending Old');
  await act(() => resolve('New'));
  expect(shown(result)).toBe('New');
});

test('an urgent update renders before a transition of the same event', () => {
  const renders: string[] = [];
  function Search() {
    const [text, setText] = useState('-');
    const [query, setQuery] = useState('-');
    renders.push(text + query);
    const type = () => {
      startTransition(() => setQuery('q'));
      setText('t');
    };
    return <button onClick={type} />;
  }
  render(<Search />)
    .root.findOne('button')
    .dispatch('onClick');
  expect(renders).toEqual(['--', 't-', 'tq']);
});

test('a deferred value lags by one render, and has caught up when the call returns', () => {
  const renders: string[] = [];
  function List({ query }: { query: string }) {
    renders.push(query + useDeferredValue(query));
    return null;
  }
  render(<List query="a" />).update({ query: 'b' });
  expect(renders).toEqual(['aa', 'ba', 'bb']);
});

if (since('19.0')) {
  function Name({ save }: { save: () => Promise<string> }) {
    const [name, setName] = useState('Ada');
    const [optimistic, setOptimistic] = React.useOptimistic(name);
    const rename = () =>
      startTransition(async () => {
        setOptimistic('Saving');
        const saved = await save();
        startTransition(() => setName(saved));
      });
    return <button onClick={rename}>{optimistic}</button>;
  }

  test('an optimistic value shows until the action ends', async () => {
    const { promise, resolve } = deferred<string>();
    const result = render(<Name save={() => promise} />);
    result.root.findOne('button').dispatch('onClick');
    expect(shown(result)).toBe('Saving');
    await act(() => resolve('Grace'));
    expect(shown(result)).toBe('Grace');
  });

  test('useActionState runs its actions in order, and is pending meanwhile', async () => {
    const gate = deferred();
    const append = async (state: string, letter: string) => {
      await gate.promise;
      return state + letter;
    };
    const { result } = renderHook(() => React.useActionState(append, ''));
    void act(() => startTransition(() => ['a', 'b'].forEach(result.current[1])));
    expect(result.current).toEqual(['', expect.any(Function), true]);
    await act(() => gate.resolve());
    expect(result.current).toEqual(['ab', expect.any(Function), false]);
  });

  test('an action that rejects fails the call that waits for it', async () => {
    const { result } = renderHook(useTransition);
    const fail = () => result.current[1](() => Promise.reject(new Error('Refused')));
    await expect(act(fail)).rejects.toThrow('Refused');
  });

  const hooks: Record<string, () => (action: () => Promise<void>) => void> = {
    startTransition: () => startTransition,
    useTransition: () => useTransition()[1],
    useActionState() {
      const [, run] = React.useActionState(
        (_: void, action: () => unknown) => action() as void,
        undefined,
      );
      return (action) => startTransition(() => run(action));
    },
  };

  test.each(Object.keys(hooks))('an action of %s that hangs stalls no later test', async (name) => {
    const hung = deferred();
    const { result: start } = renderHook(hooks[name]!);
    void act(() => start.current(() => hung.promise));
    cleanup();

    const result = render(<Name save={async () => 'Grace'} />);
    await act(() => void result.root.findOne('button').dispatch('onClick'));
    expect(shown(result)).toBe('Grace');

    // If it ends after all, that must not end another test's action.
    result.update({ save: () => deferred<string>().promise });
    result.root.findOne('button').dispatch('onClick');
    await act(() => hung.resolve());
    expect(shown(result)).toBe('Saving');
  });
}
