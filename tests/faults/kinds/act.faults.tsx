import { Component, lazy, Suspense, useEffect, useReducer, useState } from 'react';

import { compare } from '../compare';
import { act } from '../driver';
import { $, click, deferred, noteText, show, turns } from '../parts';

/** Shows a counter, and gives its setter. */
function counter(): (count: number) => void {
  let set!: (count: number) => void;
  function Counter() {
    const [count, setCount] = useState(0);
    set = setCount;
    return <button onClick={() => setCount(count + 1)}>{count}</button>;
  }
  show(<Counter />);
  return set;
}

compare({
  'a setter that the test calls': async () => {
    counter()(1);
    noteText();
    await turns();
  },
  'a promise that an effect waits for': async () => {
    function Profile() {
      const [name, setName] = useState('…');
      useEffect(() => void Promise.resolve('Ann').then(setName), []);
      return name;
    }
    show(<Profile />);
    await turns();
  },
  'a timer that a click sets': async () => {
    function Toast() {
      const [isGone, dismiss] = useReducer(() => true, false);
      return !isGone && <button onClick={() => setTimeout(dismiss)} />;
    }
    show(<Toast />);
    click();
    await turns();
  },
  'a listener on the window': async () => {
    function Status() {
      const [status, setStatus] = useState('online');
      useEffect(
        () => window.addEventListener('offline', () => setStatus('offline'), { once: true }),
        [],
      );
      return status;
    }
    show(<Status />);
    window.dispatchEvent(new Event('offline'));
    await turns();
  },
  "the node's own click()": async () => {
    counter();
    $('button').click();
    await turns();
  },
  "the node's own focus()": async () => {
    function Hint() {
      const [hint, setHint] = useState('');
      return <input placeholder={hint} onFocus={() => setHint('Type')} />;
    }
    show(<Hint />);
    $('input').focus();
    await turns();
  },
  'a class that sets its state late': async () => {
    class Clock extends Component {
      override state = { time: 0 };
      override componentDidMount = () => queueMicrotask(() => this.setState({ time: 1 }));
      override render = () => this.state.time;
    }
    show(<Clock />);
    await turns();
  },
  'a lazy component that loads': async () => {
    const code = deferred<{ default: () => string }>();
    const Page = lazy(() => code.promise);
    show(
      <Suspense fallback="…">
        <Page />
      </Suspense>,
    );
    noteText();
    code.resolve({ default: () => 'Page' });
    while (document.body.textContent !== 'Page') await turns();
  },
  'a read inside act': () => {
    const set = counter();
    act(() => (set(1), noteText()));
  },
  'two clicks inside one act': () => {
    counter();
    act(() => void (click(), click()));
  },
  'sound: an update after unmounting': async () => {
    let set!: (text: string) => void;
    const Gone = () => ((set = useState('')[1]), null);
    show(<Gone />, <p />);
    set('late');
    await turns();
  },
});
