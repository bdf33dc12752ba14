import { mount, shallow } from 'enzyme';
import * as React from 'react';
import { connect, Provider, useSelector } from 'react-redux';
import { createStore } from 'redux';
import styled, { ThemeProvider } from 'styled-components';

import { Box, Counter, hideErrors } from './parts';

hideErrors();

const newStore = () =>
  createStore((state = { a: { name: 'A' }, b: { name: 'B' } }, { next }) => next ?? state);

function Names({ ids, dispatch }) {
  return (
    <ul onClick={() => dispatch({ type: 'set', next: {} })}>
      {ids.map((id) => (
        <Name key={id} id={id} />
      ))}
    </ul>
  );
}
const Name = ({ id }) => <li>{useSelector((state) => state[id].name)}</li>;
const Connected = connect((state) => ({ ids: Object.keys(state) }))(Names);

test('a connected component follows its store, and a removed row does not render', () => {
  const store = newStore();
  const wrapper = mount(
    <Provider store={store}>
      <Connected />
    </Provider>,
  );
  expect(wrapper).toMatchSnapshot();
  store.dispatch({ type: 'set', next: { b: { name: 'C' } } });
  expect(wrapper.update().find(Names).prop('ids')).toEqual(['b']);
  expect(wrapper.find(Names).simulate('click').root().text()).toBe('');
});

test('shallow dives through connect', () => {
  expect(
    shallow(<Connected store={newStore()} />)
      .childAt(0)
      .dive(),
  ).toMatchSnapshot();
});

test('styled components', () => {
  const Title = styled.h1.withConfig({ displayName: 'Title', componentId: 'title' })`
    color: ${({ theme }) => theme.color};
  `;
  const wrapper = mount(<Title>Hi</Title>, {
    wrappingComponent: ThemeProvider,
    wrappingComponentProps: { theme: { color: 'red' } },
  });
  expect(wrapper).toMatchSnapshot();
  expect(
    shallow(
      <Box>
        <Title />
      </Box>,
    )
      .find(Title)
      .name(),
  ).toBe('Title');
});

test.each([
  ['mount', mount],
  ['shallow', shallow],
])('jest-enzyme under %s', (_name, wrap) => {
  const wrapper = wrap(<Counter />);
  expect(wrapper).toHaveState({ count: 0 });
  expect(wrapper).toHaveText('0');
  expect(wrapper.find('button')).toHaveHTML('<button>0</button>');
  expect(wrapper).toContainMatchingElement('button');
  expect(
    wrap(
      <Box>
        <Box />
      </Box>,
    ),
  ).toContainReact(<Box />);
  expect(() => expect(wrapper).toHaveText('1')).toThrow();
});

test('a mocked hook, and a mocked child', () => {
  const effect = jest.spyOn(require('react'), 'useEffect').mockImplementation((run) => run());
  const Child = jest.fn(() => null);
  const Parent = ({ onLoad }) => (React.useEffect(onLoad), (<Child id={1} />));
  const onLoad = jest.fn();
  expect(shallow(<Parent onLoad={onLoad} />).debug()).toBe('<mockConstructor id={1} />');
  expect([effect.mock.calls.length, onLoad.mock.calls.length]).toEqual([1, 1]);
});

test('resetModules leaves the first copy working, and a second copy works too', () => {
  jest.resetModules();
  jest.doMock('react-dom', () => ({ createPortal: (child) => child }));
  const Hooked = () => <p>{React.useState('first')[0]}</p>;
  expect([
    mount(<Hooked />).text(),
    shallow(
      <Box>
        <Hooked />
      </Box>,
    )
      .render()
      .text(),
  ]).toEqual(['first', 'first']);

  jest.dontMock('react-dom');
  require('./set-up.cjs');
  const fresh = require('react');
  const Fresh = () => fresh.createElement('p', null, fresh.useState('second')[0]);
  expect(require('enzyme').mount(fresh.createElement(Fresh)).text()).toBe('second');
});
