import { useEffect, useLayoutEffect, useState, useSyncExternalStore } from 'react';

import { compare } from '../compare';
import { act } from '../driver';
import { note } from '../outcome';
import { click, fail, settled, show, turns, wrong } from '../parts';

function createStore<State>(state: State) {
  const listeners = new Set<() => void>();
  const get = () => state;
  const subscribe = (listener: () => void) => (
    listeners.add(listener),
    () => void listeners.delete(listener)
  );
  const set = (next: State) => ((state = next), listeners.forEach((listener) => listener()));
  function View() {
    const text = JSON.stringify(useSyncExternalStore(subscribe, get));
    useEffect(() => note(text), [text]);
    return text;
  }
  return { get, set, subscribe, listeners, View };
}

compare({
  'a change outside act': async () => {
    const { set, View } = createStore(0);
    show(<View />);
    set(1);
    await turns();
  },
  'a selector that makes a new object each time': () => {
    const { subscribe } = createStore(0);
    const Pair = () => useSyncExternalStore(subscribe, () => ({ count: 0 })).count;
    show(<Pair />);
  },
  'state that is changed in place': () => {
    const { get, set, View } = createStore(['a']);
    show(<View />);
    act(() => (get().push('b'), set(get())));
  },
  'a selector that throws for a deleted row': () => {
    const { get, set, subscribe } = createStore(['a']);
    const Row = () => useSyncExternalStore(subscribe, () => get()[0] ?? fail('No row'));
    show(<Row />);
    act(() => set([]));
  },
  'a subscription that gives no way to end it': () => {
    const { get, listeners } = createStore(0);
    const Leak = () =>
      useSyncExternalStore(
        wrong((listener: () => void) => listeners.add(listener).size),
        get,
      );
    show(<Leak />, <p />);
  },
  'a change made in a render': () => {
    const { set, View } = createStore(0);
    const Writer = () => (set(1), null);
    show(
      <>
        <View />
      </>,
      <>
        <View />
        <Writer />
      </>,
    );
  },
  'a subscription that comes too late': () => {
    const { get, set, subscribe } = createStore(0);
    function Late() {
      const [count, setCount] = useState(get);
      useEffect(() => subscribe(() => setCount(get())), []);
      useLayoutEffect(() => set(1), []);
      return count;
    }
    show(<Late />);
  },
  'sound: two changes in one handler render once': () => {
    const { set, View } = createStore('idle');
    show(
      <button onClick={() => (set('busy'), set('done'))}>
        <View />
      </button>,
    );
    click();
  },
  'sound: two changes a microtask apart': async () => {
    const { set, View } = createStore('idle');
    show(<View />);
    set('busy');
    await Promise.resolve();
    set('done');
    await turns();
  },
  'sound: two changes around an await, in act': async () => {
    const { set, View } = createStore('idle');
    show(
      <button onClick={async () => (set('busy'), await Promise.resolve(), set('done'))}>
        <View />
      </button>,
    );
    await settled(click);
  },
});
