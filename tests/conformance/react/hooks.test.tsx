import { act, render, renderHook } from 'furrow/dom';
import * as React from 'react';
import { Profiler, useEffect, useId, useLayoutEffect, useState } from 'react';

import { shown, since, watchConsole } from './fixtures';

watchConsole();

test('useSyncExternalStore follows its store until the unmount', () => {
  const listeners = new Set<() => void>();
  let value = 1;
  const subscribe = (listener: () => void) => {
    listeners.add(listener);
    return () => listeners.delete(listener);
  };
  const { result, unmount } = renderHook(() => React.useSyncExternalStore(subscribe, () => value));
  void act(() => {
    value = 2;
    listeners.forEach((listener) => listener());
  });
  expect(result.current).toBe(2);
  unmount();
  expect(listeners.size).toBe(0);
});

test("useId is stable, differs between roots, and has the installed React's form", () => {
  const [first, second] = [renderHook(useId), renderHook(useId)];
  const id = first.result.current;
  first.rerender();
  expect(first.result.current).toBe(id);
  expect(second.result.current).not.toBe(id);
  expect(id).toMatch(since('19.2') ? /^_r_\w+_$/ : since('19.1') ? /^«r\w+»$/ : /^:r\w+:$/);
});

test('effects of each kind have run, in order, when render returns', () => {
  const calls: string[] = [];
  function Effects() {
    useEffect(() => void calls.push('passive'));
    useLayoutEffect(() => void calls.push('layout'));
    React.useInsertionEffect(() => void calls.push('insertion'));
    return null;
  }
  render(<Effects />);
  expect(calls).toEqual(['insertion', 'layout', 'passive']);
});

test.each([
  [false, ['render', 'effect']],
  [true, ['render', 'render', 'effect', 'clean-up', 'effect']],
])('with strict: %p, the calls are %p', (strict, expected) => {
  const calls: string[] = [];
  function Traced() {
    calls.push('render');
    useEffect(() => {
      calls.push('effect');
      return () => void calls.push('clean-up');
    }, []);
    return null;
  }
  render(<Traced />, { strict });
  expect(calls).toEqual(expected);
});

test('a Profiler hears of each commit, and the updates of one event are one', () => {
  const onRender = jest.fn();
  function Pair() {
    const [a, setA] = useState(0);
    const [b, setB] = useState(0);
    return <button onClick={() => [setA(1), setB(2)]}>{a + b}</button>;
  }
  const result = render(<Pair />, { wrapper: <Profiler id="pair" onRender={onRender} /> });
  result.root.findOne('button').dispatch('onClick');

  expect(shown(result)).toBe('3');
  expect(onRender.mock.calls.map(([id, phase, duration]) => [id, phase, duration >= 0])).toEqual([
    ['pair', 'mount', true],
    ['pair', 'update', true],
  ]);
});

if (since('19.2')) {
  test('an effect event sees the latest props, and does not restart its effect', () => {
    const connect = jest.fn();
    function Room({ theme }: { theme: string }) {
      const getTheme = React.useEffectEvent(() => theme);
      useEffect(() => void connect(() => getTheme()), []);
      return null;
    }
    render(<Room theme="light" />).update({ theme: 'dark' });
    expect(connect).toHaveBeenCalledTimes(1);
    expect(connect.mock.calls[0][0]()).toBe('dark');
  });
}
