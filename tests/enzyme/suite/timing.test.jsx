import { mount } from 'enzyme';
import * as React from 'react';
import { unstable_batchedUpdates } from 'react-dom';

import { act, Counter, hideErrors } from './parts';

hideErrors();

function HookCounter({ api }) {
  const [count, setCount] = React.useState(0);
  api.add = () => setCount(count + 1);
  return <button onClick={api.add}>{count}</button>;
}

const COUNTERS = {
  class() {
    const wrapper = mount(<Counter />);
    return { node: wrapper.getDOMNode(), add: wrapper.instance().add };
  },
  hook() {
    const api = {};
    return { node: mount(<HookCounter api={api} />).getDOMNode(), add: () => api.add() };
  },
};

describe.each(Object.entries(COUNTERS))('two updates of a %s', (_name, start) => {
  test.each([
    ['outside act', '2', (twice) => twice()],
    ['in act', '1', (twice) => void act(() => twice())],
    ['in unstable_batchedUpdates', '1', (twice) => unstable_batchedUpdates(twice)],
    ['in a simulated event', '1', (twice) => void mount(<a onClick={twice} />).simulate('click')],
    [
      'in a real event',
      '1',
      (twice) =>
        mount(<a onClick={twice} />)
          .getDOMNode()
          .click(),
    ],
    ['in an async act', '1', (twice) => act(async () => twice())],
    ['after an await in act', '2', (twice) => act(() => Promise.resolve().then(twice))],
  ])('%s give %s', async (_where, count, run) => {
    const { node, add } = start();
    const pending = run(() => {
      add();
      add();
    });
    if (pending) await pending;
    expect(node.textContent).toBe(count);
  });
});

test('neither act nor a class outside it is warned of', () => {
  const wrapper = mount(<Counter />);
  wrapper.instance().add();
  void act(() => wrapper.instance().add());
  expect(wrapper.setState({ other: 1 }).text()).toBe('2');
  expect(console.error).not.toHaveBeenCalled();
});

test('an empty act runs the effects of an update before it', () => {
  const seen = jest.fn();
  function Watcher() {
    const [count, setCount] = React.useState(0);
    React.useEffect(() => void seen(count));
    return <a onClick={setCount} />;
  }
  mount(<Watcher />)
    .find('a')
    .props()
    .onClick(1);
  act(() => {});
  expect(seen.mock.calls).toEqual([[0], [1]]);
});

test('a wrapper is a snapshot until update', () => {
  const wrapper = mount(<Counter />);
  wrapper.instance().add();
  expect(wrapper.find('button').prop('children')).toBe(0);
  expect(wrapper.update().find('button').prop('children')).toBe(1);
});

function Loader() {
  const [text, setText] = React.useState('idle');
  React.useEffect(() => {
    setText('loading');
    void Promise.resolve('done').then(setText);
  }, []);
  return <p>{text}</p>;
}

test('mount runs effects, and a promise that follows shows', async () => {
  const wrapper = mount(<Loader />);
  expect(wrapper.text()).toBe('loading');
  await Promise.resolve();
  expect(wrapper.text()).toBe('done');
});

test('mount works inside act', async () => {
  let wrapper;
  await act(async () => {
    wrapper = mount(<Loader />);
    expect(wrapper.find('p')).toHaveLength(1);
  });
  expect(wrapper.update().find('p').prop('children')).toBe('done');
});

test('fake timers hold nothing back', () => {
  jest.useFakeTimers();
  const wrapper = mount(<Counter />);
  setTimeout(() => wrapper.instance().add(), 100);
  jest.advanceTimersByTime(100);
  jest.useRealTimers();
  expect(wrapper.state('count')).toBe(1);
});

describe('a tree that beforeAll mounted', () => {
  let wrapper;
  beforeAll(() => void (wrapper = mount(<Counter />)));
  test.each(['1', '2'])('lives on to count %s', (count) => {
    expect(wrapper.simulate('click').text()).toBe(count);
  });
});
