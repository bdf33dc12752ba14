import { mount } from 'enzyme';
import * as React from 'react';
import { createPortal } from 'react-dom';

import { act, Bomb, Boundary, Box, Counter, failureOf, hideErrors, Pass, Theme } from './parts';

hideErrors();

describe('simulate', () => {
  test('captures and bubbles, also through a portal', () => {
    const log = [];
    const on = (name) => ({
      onClickCapture: () => log.push(`${name} capture`),
      onClick: (event) =>
        log.push(
          `${name} ${event.type} ${event.target.localName} ${event.currentTarget.localName}`,
        ),
    });
    mount(
      <p {...on('outer')}>{createPortal(<a {...on('inner')} />, document.createElement('div'))}</p>,
    )
      .find('a')
      .simulate('click');
    expect(log).toEqual(['outer capture', 'inner capture', 'inner click a a', 'outer click a p']);
  });

  test.each([
    ['stopPropagation', 'click', <a onClick={(event) => event.stopPropagation()} />],
    ['an event that does not bubble', 'mouseenter', <a />],
  ])('stops at %s', (_name, event, child) => {
    const seen = jest.fn();
    mount(
      <p onClick={seen} onMouseEnter={seen}>
        {child}
      </p>,
    )
      .childAt(0)
      .simulate(event);
    expect(seen).not.toHaveBeenCalled();
  });

  test('lays the mock over the event', () => {
    const onChange = jest.fn();
    mount(<input onChange={onChange} />).simulate('change', { target: { value: 'é' }, key: 'a' });
    expect(onChange.mock.calls[0][0]).toMatchObject({
      type: 'change',
      target: { value: 'é' },
      key: 'a',
    });
  });

  test('has no native listener, no default action and no click on a disabled button', () => {
    const seen = jest.fn();
    const wrapper = mount(
      <form onSubmit={seen}>
        <button />
        <button disabled onClick={seen} />
      </form>,
    );
    wrapper.getDOMNode().addEventListener('click', seen);
    wrapper.find('button').forEach((button) => button.simulate('click'));
    expect(seen).not.toHaveBeenCalled();
  });

  test('puts back a controlled value that the handler ignores', () => {
    const wrapper = mount(<input value="kept" onChange={() => {}} />);
    wrapper.getDOMNode().value = 'typed';
    expect(wrapper.simulate('change').getDOMNode().value).toBe('kept');
  });

  test('leaves another spelling of a controlled number', () => {
    const wrapper = mount(<input type="number" value={1} onChange={() => {}} />);
    const typed = (value) => {
      wrapper.getDOMNode().value = value;
      return wrapper.simulate('change').getDOMNode().value;
    };
    expect(['1.0', '2', ''].map(typed)).toEqual(['1.0', '1', '1']);
  });

  test('puts back the whole group of a controlled radio button', () => {
    const radios = mount(
      <form>
        <input type="radio" name="size" checked onChange={() => {}} />
        <input type="radio" name="size" checked={false} onChange={() => {}} />
      </form>,
    ).find('input');
    radios.last().getDOMNode().checked = true;
    radios.last().simulate('change');
    expect(radios.map((each) => each.getDOMNode().checked)).toEqual([true, false]);
  });

  test('refuses an unknown event, and a handler that is no function', () => {
    expect(() => mount(<a />).simulate('tap')).toThrow("event 'tap' does not exist");
    expect(() => mount(<a onClick="go" />).simulate('click')).toThrow(
      'Expected `onClick` listener to be a function',
    );
  });

  test('throws what a handler throws, after the other handlers', () => {
    const seen = jest.fn();
    const wrapper = mount(
      <p onClick={seen}>
        <a onClick={() => Bomb({})} />
      </p>,
    );
    expect(() => wrapper.find('a').simulate('click')).toThrow('boom');
    expect(seen).toHaveBeenCalledTimes(1);
  });
});

describe('a faulty component', () => {
  const fail = () => Bomb({});
  const Effect = ({ hook }) => (React[hook](fail), null);
  class DidMount extends Box {
    componentDidMount = fail;
  }
  function Loop() {
    const [count, setCount] = React.useState(0);
    React.useLayoutEffect(() => setCount(count + 1));
    return null;
  }
  const Missing = undefined;
  const Lazy = React.lazy(() => new Promise(() => {}));

  test.each([
    ['a render', () => <Bomb />, /^boom$/],
    ['an effect', () => <Effect hook="useEffect" />, /^boom$/],
    ['a layout effect', () => <Effect hook="useLayoutEffect" />, /^boom$/],
    ['componentDidMount', () => <DidMount />, /^boom$/],
    ['an endless loop', () => <Loop />, /Maximum update depth/],
    ['an object as a child', () => <p>{{ a: 1 }}</p>, /Objects are not valid/],
    [
      'a missing import',
      () => (
        <p>
          <Missing />
        </p>
      ),
      /Element type is invalid/,
    ],
    ['a lazy with no boundary', () => <Lazy />, /suspended/],
  ])('fails mount in %s, and the next mount works', (_name, tree, message) => {
    expect(failureOf(() => mount(tree()))).toMatch(message);
    expect(
      mount(<Counter />)
        .simulate('click')
        .text(),
    ).toBe('1');
  });

  test('fails setProps, and then update', () => {
    const wrapper = mount(<Bomb armed={false} />);
    expect(() => wrapper.setProps({ armed: true })).toThrow('boom');
    expect(() => wrapper.update()).toThrow('unmounted component');
  });

  test('fails a setter that is called outside act', () => {
    let arm;
    function Fuse() {
      const [armed, setArmed] = React.useState(false);
      arm = setArmed;
      return <Bomb armed={armed} />;
    }
    mount(<Fuse />);
    expect(() => arm(true)).toThrow('boom');
  });

  test('fails unmount', () => {
    class Leaving extends Box {
      componentWillUnmount = fail;
    }
    expect(() => mount(<Leaving />).unmount()).toThrow('boom');
  });

  test('is caught by its boundary', () => {
    expect(
      mount(
        <Boundary>
          <Bomb />
        </Boundary>,
      ).html(),
    ).toBe('<em>boom</em>');
  });

  test.each([
    [
      'bad nesting',
      () => (
        <p>
          <div />
        </p>
      ),
      /cannot (appear as|be) a descendant/,
    ],
    [
      'a missing key',
      () => (
        <ol>
          {['a', 'b'].map((id) => (
            <li>{id}</li>
          ))}
        </ol>
      ),
      /unique "key"/,
    ],
  ])('is warned of for %s', (_name, tree, message) => {
    mount(tree());
    expect(console.error.mock.calls.join()).toMatch(message);
  });
});

test('simulateError reaches the nearest boundary, with a stack', () => {
  const onError = jest.fn();
  const wrapper = mount(
    <Boundary onError={onError}>
      <p>
        <Pass />
      </p>
    </Boundary>,
  );
  wrapper.find(Pass).simulateError(new Error('bad'));
  expect(wrapper.text()).toBe('bad');
  expect(onError.mock.calls[0][1].componentStack.split('\n    in ')).toEqual([
    '',
    'Pass (created by Boundary)',
    'p (created by Boundary)',
    'Boundary (created by WrapperComponent)',
    'WrapperComponent',
  ]);
});

test('is detached unless attachTo is given, and uses a container again', () => {
  const attachTo = document.body.appendChild(document.createElement('div'));
  expect(document.body.contains(mount(<a />).getDOMNode())).toBe(false);
  const wrapper = mount(<input autoFocus />, { attachTo });
  expect(wrapper.is(':focus')).toBe(true);
  wrapper.detach();
  expect(attachTo.innerHTML).toBe('');
  mount(<b />, { attachTo });
  expect(attachTo.innerHTML).toBe('<b></b>');
  expect(console.error).not.toHaveBeenCalled();
});

test('updates a tree in which a lazy component never loads', () => {
  const Lazy = React.lazy(() => new Promise(() => {}));
  const wrapper = mount(
    <p>
      <React.Suspense fallback={<s />}>
        <Lazy />
      </React.Suspense>
      <Counter />
    </p>,
  );
  const { add } = wrapper.find(Counter).instance();
  add();
  add();
  expect(wrapper.html()).toBe('<p><s></s><button>2</button></p>');
});

test('hydrates', () => {
  const hydrateIn = document.createElement('div');
  hydrateIn.innerHTML = '<button>0</button>';
  const button = hydrateIn.firstChild;
  expect(
    mount(<Counter />, { hydrateIn })
      .simulate('click')
      .getDOMNode(),
  ).toBe(button);
  expect(button.textContent).toBe('1');
});

test('keeps the ref and the instance through setProps, and mounts again', () => {
  const ref = React.createRef();
  const wrapper = mount(<Box ref={ref} key="k" />);
  const instance = wrapper.instance();
  expect(wrapper.setProps({ id: 1 }).instance()).toBe(instance);
  expect(ref.current).toBe(instance);
  expect(wrapper.unmount().exists()).toBe(false);
  expect(wrapper.mount().props()).toEqual({ id: 1, size: 'm' });
});

test('has a wrappingComponent that takes new props', () => {
  const Reader = () => <p>{React.useContext(Theme)}</p>;
  const wrapper = mount(<Reader />, {
    wrappingComponent: Theme.Provider,
    wrappingComponentProps: { value: 'a' },
  });
  expect(wrapper.debug()).toBe('<Reader>\n  <p>\n    a\n  </p>\n</Reader>');
  const wrapped = mount(<Pass />, { wrappingComponent: Box });
  expect(wrapped.getWrappingComponent().setProps({ size: 's' }).find('div').prop('className')).toBe(
    's',
  );
  expect(() => mount(<a />, { wrappingComponent: () => null })).toThrow('must render its children');
});

test('renders a render prop, and invokes a prop', () => {
  expect(
    mount(<Pass row={(id) => <li>{id}</li>} />)
      .renderProp('row')(7)
      .debug(),
  ).toBe('<Component>\n  <li>\n    7\n  </li>\n</Component>');
  const wrapper = mount(<Counter />);
  wrapper.find('button').invoke('onDoubleClick')();
  expect(wrapper.find('button').prop('children')).toBe(1);
});

test.each([
  ['in act', async (wait) => await act(async () => wait())],
  ['outside act', (wait) => wait()],
])('shows a lazy component that loads %s', async (_name, run) => {
  const Lazy = React.lazy(async () => ({ default: Box }));
  const wrapper = mount(
    <React.Suspense fallback={<s />}>
      <Lazy />
    </React.Suspense>,
  );
  expect(wrapper.find('s')).toHaveLength(1);
  for (let turn = 0; turn < 3; turn += 1)
    await run(() => new Promise((resolve) => setTimeout(resolve)));
  expect(wrapper.update().html()).toBe('<div class="m"></div>');
});
