import { shallow } from 'enzyme';
import * as React from 'react';

import { Bomb, Boundary, Box, Counter, failureOf, hideErrors, Pass, Theme } from './parts';

hideErrors();

test('runs no effect and attaches no ref', () => {
  const seen = jest.fn();
  function Effects() {
    React.useEffect(seen);
    React.useLayoutEffect(seen);
    React.useImperativeHandle(seen, seen);
    return <p ref={seen} />;
  }
  expect(shallow(<Effects />).getElement().type).toBe('p');
  expect(seen).not.toHaveBeenCalled();
});

test('keeps the state of hooks', () => {
  const compute = jest.fn();
  function Hooked({ step }) {
    const [count, add] = React.useReducer(
      (sum) => sum + step,
      1,
      (first) => first * 10,
    );
    const renders = React.useRef(0);
    React.useMemo(compute, [step]);
    return <a onClick={add}>{`${count} ${++renders.current}`}</a>;
  }
  const wrapper = shallow(<Hooked step={1} />)
    .simulate('click')
    .setProps({ step: 5 })
    .simulate('click');
  expect([wrapper.text(), compute.mock.calls.length]).toEqual(['16 4', 2]);
});

test('renders again for state that is set in a render, but not for ever', () => {
  function Climb({ to }) {
    const [step, setStep] = React.useState(0);
    if (step < to) setStep(step + 1);
    return <p>{step}</p>;
  }
  expect(shallow(<Climb to={3} />).text()).toBe('3');
  expect(() => shallow(<Climb to={Infinity} />)).toThrow('Too many re-renders');
});

test('does not batch a handler', () => {
  expect(
    shallow(<Counter />)
      .simulate('dblclick')
      .state(),
  ).toEqual({ count: 2 });
});

test('gives a handler only what simulate was given', () => {
  const onSave = jest.fn();
  shallow(
    <Pass>
      <Box onSave={onSave} />
    </Pass>,
  )
    .simulate('save', 1, 2)
    .simulate('other');
  expect(onSave.mock.calls).toEqual([[1, 2]]);
});

test('gives useContext the default, and a consumer its provider', () => {
  const Reader = () => <p>{React.useContext(Theme)}</p>;
  const consumer = <Theme.Consumer>{(theme) => <p>{theme}</p>}</Theme.Consumer>;
  const dark = (child) =>
    shallow(<Theme.Provider value="dark">{child}</Theme.Provider>)
      .dive()
      .text();
  expect([dark(<Reader />), dark(consumer), shallow(consumer).text()]).toEqual([
    'light',
    'dark',
    'light',
  ]);
});

test('takes providers from a wrappingComponent', () => {
  const Wrap = ({ theme, children }) => <Theme.Provider value={theme}>{children}</Theme.Provider>;
  const options = { wrappingComponent: Wrap, wrappingComponentProps: { theme: 'a' } };
  const wrapper = shallow(<Theme.Consumer>{(theme) => <p>{theme}</p>}</Theme.Consumer>, options);
  expect(wrapper.text()).toBe('a');
  wrapper.getWrappingComponent().setProps({ theme: 'b' });
  expect(wrapper.text()).toBe('b');
});

test('hands over the context option, and setContext', () => {
  class Reader extends React.Component {
    static contextTypes = { name: () => null };
    render() {
      return <p>{JSON.stringify(this.context)}</p>;
    }
  }
  const wrapper = shallow(<Reader />, { context: { name: 'a', other: 1 } });
  expect(wrapper.text()).toBe('{"name":"a"}');
  expect(wrapper.setContext({ name: 'b' }).context('name')).toBe('b');
});

test.each([
  [false, 2],
  [true, 0],
])('with disableLifecycleMethods %s, makes %i calls', (disableLifecycleMethods, calls) => {
  const seen = jest.fn();
  class Life extends Box {
    componentDidMount = seen;
    componentDidUpdate = seen;
  }
  shallow(<Life />, { disableLifecycleMethods }).setProps({ size: 's' });
  expect(seen).toHaveBeenCalledTimes(calls);
});

test('gives a class its defaults, and dives', () => {
  const wrapper = shallow(
    <Pass>
      <Box />
    </Pass>,
  ).dive();
  expect(wrapper.instance().props).toEqual({ size: 'm' });
  expect(wrapper.setProps({ size: 's' }).html()).toBe('<div class="s"></div>');
});

test('skips the render of a memo whose props are equal', () => {
  const inner = jest.fn(() => null);
  const Memo = React.memo(inner);
  shallow(<Memo a={1} />)
    .setProps({ a: 1 })
    .setProps({ a: 2 });
  expect(inner).toHaveBeenCalledTimes(2);
});

test('compares a memo with the props that it last rendered', () => {
  const Near = React.memo(
    ({ n }) => <p>{n}</p>,
    (before, after) => after.n - before.n < 2,
  );
  const wrapper = shallow(<Near n={1} />);
  expect([2, 3].map((n) => wrapper.setProps({ n }).text())).toEqual(['1', '3']);
});

test('renders a render prop, and invokes a prop', () => {
  const wrapper = shallow(
    <Pass>
      <Box row={(id) => <li>{id}</li>} />
    </Pass>,
  );
  expect(wrapper.renderProp('row')(7).html()).toBe('<li>7</li>');
  expect(wrapper.invoke('row')(8)).toEqual(<li>{8}</li>);
});

test('simulateError reaches the root, or is thrown', () => {
  const wrapper = shallow(
    <Boundary>
      <Pass />
    </Boundary>,
  );
  wrapper.find(Pass).simulateError(new Error('bad'));
  expect(wrapper.text()).toBe('bad');
  expect(() =>
    shallow(
      <Box>
        <Pass />
      </Box>,
    )
      .find(Pass)
      .simulateError(new Error('bad')),
  ).toThrow('bad');
});

test('replaces a lazy child when asked', () => {
  const Lazy = React.lazy(() => new Promise(() => {}));
  const tree = (
    <React.Suspense fallback={<s />}>
      <Lazy />
    </React.Suspense>
  );
  expect(
    [true, false].map((suspenseFallback) => shallow(tree, { suspenseFallback }).find('s').length),
  ).toEqual([1, 0]);
});

test('throws what a render throws, and then updates no more', () => {
  const wrapper = shallow(<Bomb armed={false} />);
  expect(failureOf(() => wrapper.setProps({ armed: true }))).toBe('boom');
  expect(failureOf(() => wrapper.setProps({ armed: true }))).toBe('no error');
});

test('refuses what is no component', () => {
  const Missing = undefined;
  expect(() => shallow(<Missing />)).toThrow(/undefined/);
});

test('warns of a child that is no component, and prints it', () => {
  const [Missing, Mocked] = [undefined, {}];
  const Page = () => (
    <p>
      <Missing />
      <Mocked />
    </p>
  );
  expect(shallow(<Page />).debug()).toBe('<p>\n  <Component />\n  <[object Object] />\n</p>');
  expect(console.error.mock.calls.join()).toContain('type is invalid');
});

test('gives an element whose ref a test can call', () => {
  const ref = jest.fn();
  const element = shallow(
    <Pass>
      <p id="p" ref={ref}>
        <a ref={ref} />
      </p>
    </Pass>,
  ).getElement();
  expect([element.ref, element.props.children.ref, Object.keys(element.props)]).toEqual([
    ref,
    ref,
    ['id', 'children'],
  ]);
  expect(console.error).not.toHaveBeenCalled();
});

test('applies the state that componentWillMount sets, and freezes props', () => {
  class Early extends Box {
    UNSAFE_componentWillMount() {
      this.setState({ isReady: true });
    }
  }
  const wrapper = shallow(<Early />);
  expect([wrapper.state(), Object.isFrozen(wrapper.instance().props)]).toEqual([
    { isReady: true },
    true,
  ]);
});

test('unmounts', () => {
  const wrapper = shallow(<Counter />);
  const leave = (wrapper.instance().componentWillUnmount = jest.fn());
  expect(wrapper.unmount().debug()).toBe('');
  expect(leave).toHaveBeenCalledTimes(1);
});

test('forceUpdate passes over shouldComponentUpdate, once', () => {
  let renders = 0;
  class Frozen extends React.Component {
    shouldComponentUpdate() {
      return false;
    }
    render() {
      return <p>{++renders}</p>;
    }
  }
  const wrapper = shallow(<Frozen />);
  wrapper.instance().forceUpdate();
  expect(wrapper.text()).toBe('2');
  expect(wrapper.setProps({ size: 's' }).text()).toBe('2');
});
