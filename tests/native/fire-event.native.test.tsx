import { fireEvent, fireEventAsync, render, screen, waitFor } from 'furrow/native';
import { useState } from 'react';
import {
  Button,
  PanResponder,
  Pressable,
  ScrollView,
  Switch,
  Text,
  TextInput,
  TouchableOpacity,
  View,
} from 'react-native';

import { thrown, topFrame } from '../thrown';

const handler = jest.fn();
beforeEach(() => handler.mockReset());

const label = <Text>Target</Text>;
const target = () => screen.getByText('Target');

test.each([
  ['fireEvent', fireEvent],
  ['fireEventAsync', fireEventAsync],
])('%s passes its data to the handler, and gives the result', async (_, fire) => {
  handler.mockReturnValue('done');
  render(
    <ScrollView onScroll={handler}>
      <TouchableOpacity onPress={handler}>{label}</TouchableOpacity>
      <TextInput placeholder="Name" onChangeText={handler} onBlur={handler} />
    </ScrollView>,
  );
  const input = screen.getByPlaceholderText('Name');
  const touch = { nativeEvent: { pageX: 20, pageY: 30 } };
  const scroll = { nativeEvent: { contentOffset: { y: 200 } } };

  expect(await fire.press(target(), touch, 2)).toBe('done');
  await fire.changeText(input, 'content');
  await fire(input, 'onChangeText', 'ab');
  await fire(input, 'blur');
  await fire.scroll(target(), scroll);
  expect(handler.mock.calls).toEqual([[touch, 2], ['content'], ['ab'], [], [scroll]]);
  expect(input).toHaveDisplayValue('ab');
});

test('it climbs to a handler that only a component has', () => {
  const Card = (_: { onSwipe: () => void; dismiss: () => void }) => <View>{label}</View>;
  render(<Card onSwipe={() => handler('swipe')} dismiss={() => handler('dismiss')} />);
  fireEvent(target(), 'swipe');
  fireEvent(target(), 'dismiss');
  fireEvent(target(), 'unheard');

  expect(handler.mock.calls).toEqual([['swipe'], ['dismiss']]);
});

const Wrapped = ({ onPress, ...props }) => (
  <Pressable onPress={() => onPress()} {...props}>
    {label}
  </Pressable>
);
const inView = (props) => (
  <View {...props}>
    <Wrapped onPress={handler} />
  </View>
);

test.each([
  ['a disabled Pressable', () => <Wrapped onPress={handler} disabled />, 0],
  ['a disabled Button', () => <Button title="Target" onPress={handler} disabled />, 0],
  ['a disabled Text', () => <Text {...label.props} onPress={handler} disabled />, 0],
  [
    'its own pointerEvents',
    () => <Wrapped onPress={handler} style={{ pointerEvents: 'none' }} />,
    0,
  ],
  ['pointerEvents none', () => inView({ pointerEvents: 'none' }), 0],
  ['pointerEvents box-only', () => inView({ style: [{ pointerEvents: 'box-only' }] }), 0],
  ['pointerEvents box-none', () => inView({ pointerEvents: 'box-none' }), 1],
  ['aria-disabled alone', () => <Wrapped onPress={handler} aria-disabled />, 1],
])('a press under %s', (_, create, calls) => {
  render(create());
  fireEvent.press(target());
  expect(handler).toHaveBeenCalledTimes(calls);
});

test('a disabled control leaves the press to an enabled one around it', () => {
  const { root } = render(
    <Pressable onPress={() => handler('outer')}>
      <Wrapped onPress={() => handler('inner')} disabled />
    </Pressable>,
  );
  fireEvent.press(target());
  fireEvent.press(root.findOne(Wrapped));
  expect(handler.mock.calls).toEqual([['outer'], ['outer']]);
});

test('a locked control takes no input, but still reports its layout', () => {
  render(
    <View>
      <TextInput testID="a" editable={false} onChangeText={handler} onLayout={handler} />
      <TextInput testID="b" readOnly onChangeText={handler} />
      <Switch disabled onValueChange={handler} />
    </View>,
  );
  for (const input of screen.getAllByTestId(/a|b/)) {
    fireEvent.changeText(input, 'new');
    expect(input).toHaveDisplayValue('');
  }
  fireEvent(screen.getByRole('switch'), 'valueChange', true);
  fireEvent(screen.getByTestId('a'), 'layout', 'layout');
  expect(handler.mock.calls).toEqual([['layout']]);
});

test('a PanResponder is offered a touch that it can read', () => {
  const { panHandlers } = PanResponder.create({
    onStartShouldSetPanResponder: (event) => event.nativeEvent.touches.length < 2,
  });
  render(<View testID="pan" {...panHandlers} onTouchEnd={handler} />);
  fireEvent(screen.getByTestId('pan'), 'touchEnd');
  expect(handler).toHaveBeenCalledTimes(1);
});

function Counter({ work = async () => {} }) {
  const [count, setCount] = useState(0);
  const add = async () => {
    setCount(count + 1);
    await work();
    setCount(count + 10);
  };
  return <Text onPress={add}>{count}</Text>;
}

test('it reaches every mounted root, and renders at once', async () => {
  const [first, second] = [render(<Counter />), render(<Counter />)];
  fireEvent.press(first.getByText('0'));

  expect(first.root).toHaveTextContent(/^1$/);
  expect(second.root).toHaveTextContent(/^0$/);
  await waitFor(() => expect(first.root).toHaveTextContent('10'));
});

test('the async form lets ready promises run, and does not wait for a pending one', async () => {
  const { root } = render(<Counter />);
  await fireEventAsync.press(root.findOne('Text'));
  expect(root).toHaveTextContent('10');

  screen.update({ work: () => new Promise(() => {}) });
  await fireEventAsync.press(root.findOne('Text'));
  expect(root).toHaveTextContent('11');
});

test('what a handler throws reaches the test', async () => {
  render(<Counter work={() => Promise.reject(new Error('Offline'))} />);
  await expect(fireEventAsync.press(screen.getByText('0'))).rejects.toThrow('Offline');
});

test('a wrong target or name says what is wrong', () => {
  render(label);
  const element = target();
  const error = thrown(() => fireEvent(element, undefined as never));
  expect(error.message).toContain("expects an event's name");
  expect(topFrame(error)).toContain(__filename);
  expect(() => fireEvent.press(screen.queryByText('None')!)).toThrow('but got null');

  screen.unmount();
  expect(() => fireEvent.press(element)).toThrow('it is unmounted');
});
