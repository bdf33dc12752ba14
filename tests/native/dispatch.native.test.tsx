import { render, screen } from 'furrow/native';
import { useState } from 'react';
import { FlatList, Switch, Text, TextInput, View } from 'react-native';

test('a handler gets a native event of its kind, under the fields given', () => {
  const onPress = jest.fn();
  render(<Text onPress={onPress}>Tap</Text>);
  const given = Object.freeze({ nativeEvent: Object.freeze({ pageX: 20 }) });
  screen.getByText('Tap').dispatch('onPress', given);

  const [[event]] = onPress.mock.calls;
  expect(event.nativeEvent).toMatchObject({ pageX: 20, pageY: 0, touches: [] });
  expect(event.target).toHaveTextContent('Tap');
  event.preventDefault();
  expect(event.isDefaultPrevented()).toBe(true);
});

test('a scroll event is whole enough for a FlatList', () => {
  const onScroll = jest.fn();
  render(<FlatList testID="list" data={[]} renderItem={null} onScroll={onScroll} />);
  screen.getByTestId('list').dispatch('onScroll', { nativeEvent: { contentOffset: { y: 40 } } });

  expect(onScroll.mock.calls[0][0].nativeEvent.contentOffset).toEqual({ x: 0, y: 40 });
});

test('a value is passed as it is, and stays in an uncontrolled input', () => {
  const [onChangeText, onSubmitEditing] = [jest.fn(), jest.fn()];
  const { root } = render(<TextInput {...{ onChangeText, onSubmitEditing }} />);
  const input = root
    .findOne('TextInput')
    .dispatch('onChangeText', 'Ada')
    .dispatch('onSubmitEditing');

  expect(onChangeText).toHaveBeenCalledWith('Ada');
  expect(input).toHaveDisplayValue('Ada');
  expect(onSubmitEditing.mock.calls[0][0].nativeEvent.text).toBe('Ada');
});

test('onChange flips a switch by default', () => {
  function Setting() {
    const [isOn, setIsOn] = useState(false);
    return <Switch value={isOn} onValueChange={setIsOn} />;
  }
  render(<Setting />);
  expect(screen.getByRole('switch').dispatch('onChange')).toBeChecked();
});

test('a touch is captured and bubbles until stopped, and a layout does neither', () => {
  const log: string[] = [];
  const note = (name) => (event) => log.push(`${name} ${event.currentTarget === event.target}`);
  render(
    <View
      onTouchStart={note('outer')}
      onLayout={note('layout')}
      {...{ onTouchStartCapture: note('capture') }}
    >
      <View onTouchStart={(event) => event.stopPropagation()}>
        <View testID="inner" onTouchStart={note('inner')} />
      </View>
    </View>,
  );
  screen
    .getByTestId('inner')
    .dispatch('onTouchStart', {}, { propagate: true })
    .dispatch('onLayout', {}, { propagate: true });

  expect(log).toEqual(['capture false', 'inner true']);
});
