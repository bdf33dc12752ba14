import { mount, shallow } from 'enzyme';
import { elementOf } from 'furrow/compat/enzyme';
import * as React from 'react';

import { Box, Counter, failureOf, hideErrors, Pass } from './parts';

hideErrors();

const isReact19 = React.version.startsWith('19.');
const logs = () => console.error.mock.calls.join('\n');

describe('elementOf', () => {
  test('steps to a host, and Enzyme sees what was done there', () => {
    const wrapper = mount(
      <Box>
        <Counter />
      </Box>,
    );
    const button = elementOf(wrapper.find('button'));
    button.dispatch('onClick');
    expect(wrapper.update().find('button').prop('children')).toBe(1);
    wrapper.find('button').simulate('click');
    expect(button.props.children).toBe(2);
  });

  test('steps to a component, even one with no output', () => {
    const Memo = React.memo(Pass, () => false);
    const wrapper = mount(
      <Box>
        <Pass id="p" />
        <Memo />
      </Box>,
    ).setProps({ size: 's' });
    expect(elementOf(wrapper).instance).toBe(wrapper.instance());
    expect(elementOf(wrapper.find('#p')).props).toEqual({ id: 'p' });
    expect(elementOf(wrapper.find(Pass).last()).type).toBe(Memo);
    expect(elementOf(wrapper).getByText).toBeInstanceOf(Function);
  });

  test('says what is wrong with another argument', () => {
    const wrapper = mount(
      <Box>
        <a />
      </Box>,
    );
    const link = wrapper.find('a');
    wrapper.setProps({ children: null });
    expect(() => elementOf(null)).toThrow('got no wrapper');
    expect(() => elementOf(wrapper.find('b'))).toThrow('holds 0');
    expect(() => elementOf(shallow(<Box />))).toThrow('Use `mount`');
    expect(() => elementOf(link)).toThrow('no longer in the tree');
  });
});

describe('what React 19 removed works on 18, and is named on 19', () => {
  const named = (feature) =>
    isReact19 ? new RegExp(`React 19 removed ${feature}`) : /^(?!.*React 19 removed )/s;

  test.each([
    ['mount', mount],
    ['shallow', shallow],
  ])('defaultProps under %s', (name, wrap) => {
    const Label = ({ text }) => <p>{text}</p>;
    Object.assign(Label, { displayName: name, defaultProps: { text: 'a' } });
    expect(wrap(<Label />).text()).toBe(isReact19 ? '' : 'a');
    expect(logs()).toMatch(named('the `defaultProps`'));
  });

  test('defaultProps, whose loss crashes a nested component', () => {
    const List = ({ items }) => items.length;
    List.defaultProps = { items: [] };
    expect(
      failureOf(() =>
        mount(
          <Box>
            <List />
          </Box>,
        ),
      ),
    ).toMatch(named('the `defaultProps`.*<List>'));
  });

  test('legacy context', () => {
    const Reader = (_props, context) => <p>{context?.name}</p>;
    Reader.contextTypes = { name: () => null };
    const read = () =>
      expect(
        mount(<Reader />, { context: { name: 'a' } })
          .setContext({ name: 'b' })
          .text(),
      ).toBe('b');
    expect(failureOf(read)).toMatch(isReact19 ? named('legacy context') : 'no error');
    shallow(<Reader />, { context: { name: 'a' } });
    expect(logs()).toMatch(named('legacy context'));
  });

  test('a string ref', () => {
    class Form extends React.Component {
      render() {
        return <input ref="field" />;
      }
    }
    expect(
      failureOf(() =>
        mount(<Form />)
          .ref('field')
          .focus(),
      ),
    ).toMatch(isReact19 ? named('string refs') : 'no error');
  });
});

test('the hooks that came after React 17 work under shallow', () => {
  function Modern() {
    const [isPending] = React.useTransition();
    const stored = React.useSyncExternalStore(
      () => {},
      () => 'stored',
    );
    return <p id={React.useId()}>{`${isPending} ${React.useDeferredValue(stored)}`}</p>;
  }
  const wrapper = shallow(<Modern />);
  const id = wrapper.prop('id');
  expect([wrapper.text(), wrapper.setProps({}).prop('id')]).toEqual(['false stored', id]);
});

test.each(['render', 'componentDidMount'])('mount inside %s says why it cannot work', (method) => {
  class Outer extends React.Component {
    render() {
      return null;
    }
  }
  Outer.prototype[method] = () => void mount(<Counter />);
  expect(failureOf(() => mount(<Outer />))).toMatch(/<Counter>.*Call `mount` from the test itself/);
  expect(
    mount(<Counter />)
      .simulate('click')
      .text(),
  ).toBe('1');
});

describe('where the project asks for act', () => {
  beforeEach(() => void (globalThis.IS_REACT_ACT_ENVIRONMENT = true));
  afterEach(() => void (globalThis.IS_REACT_ACT_ENVIRONMENT = undefined));

  function Toggle() {
    const [isOn, setOn] = React.useState(false);
    return <button onClick={() => setOn(!isOn)}>{String(isOn)}</button>;
  }

  test('neither a class nor a real event is warned of', () => {
    mount(<Counter />)
      .instance()
      .add();
    const wrapper = mount(<Toggle />);
    wrapper.getDOMNode().click();
    expect([wrapper.text(), logs()]).toEqual(['true', '']);
  });

  test("a hook's setter outside it is warned of", () => {
    mount(<Toggle />)
      .find('button')
      .props()
      .onClick();
    expect(logs()).toContain('not wrapped in act');
  });
});
