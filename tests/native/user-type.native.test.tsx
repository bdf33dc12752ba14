import { render, screen, userEvent } from 'furrow/native';
import { useState } from 'react';
import { Text, TextInput, View } from 'react-native';

import { rejection, topFrame } from '../thrown';
import { eventLog, INPUT_HANDLERS } from './event-log';

const KEY = 'onKeyPress onChange onChangeText onSelectionChange';
const QUIET = { skipPress: true, skipBlur: true };

function renderInput(props = {}) {
  const log = eventLog(INPUT_HANDLERS);
  render(<TextInput testID="input" {...log.props} {...props} />);
  return { log, input: screen.getByTestId('input') };
}

test('typing taps the input, sends each key, and leaves', async () => {
  const { log, input } = renderInput({ defaultValue: 'A' });
  await userEvent.type(input, 'da', { submitEditing: true });

  expect(log.names()).toBe(
    `onPressIn onFocus onPressOut ${KEY} ${KEY} onSubmitEditing onEndEditing onBlur`,
  );
  expect(log.of('onChangeText')).toEqual(['Ad', 'Ada']);
  expect(log.of('onSelectionChange')[1].nativeEvent.selection).toEqual({ start: 3, end: 3 });
  expect(log.of('onEndEditing')[0].nativeEvent.text).toBe('Ada');
  expect(screen.getByDisplayValue('Ada')).toBe(input);
});

test('a controlled input shows what its owner makes of each key', async () => {
  function Digits() {
    const [value, setValue] = useState('');
    return <TextInput value={value} onChangeText={(text) => setValue(text.replace(/\D/g, ''))} />;
  }
  const { root } = render(<Digits />);
  await userEvent.type(root, '1a2');
  await userEvent.type(root, 34);
  expect(root.findOne('TextInput')).toHaveValue('1234');
});

test('an emoji or an accented letter is one key, and one Backspace', async () => {
  const { log, input } = renderInput();
  await userEvent.type(input, '{{e\u0301👩‍👩‍👧{Backspace}}', QUIET);

  const keys = log.of('onKeyPress').map(({ nativeEvent }) => nativeEvent.key);
  expect(keys).toEqual(['{', 'e\u0301', '👩‍👩‍👧', 'Backspace', '}']);
  expect(input).toHaveValue('{e\u0301}');
});

test.each([
  [{}, 'onKeyPress onSubmitEditing onEndEditing onBlur', ''],
  [{ submitBehavior: 'submit' }, 'onKeyPress onSubmitEditing', ''],
  [{ blurOnSubmit: false }, 'onKeyPress onSubmitEditing', ''],
  [{ multiline: true }, `${KEY} onContentSizeChange`, '\n'],
  [{ multiline: true, blurOnSubmit: true }, 'onKeyPress onSubmitEditing onEndEditing onBlur', ''],
])('Enter with %j', async (props, events, text) => {
  const { log, input } = renderInput(props);
  await userEvent.type(input, '{Enter}', QUIET);

  expect(log.names()).toBe(`onFocus ${events}`);
  expect(input).toHaveValue(text);
});

test('an input that Enter has left is focused again for the next key, and left once', async () => {
  const { log, input } = renderInput();
  await userEvent.type(input, 'a\nb\n');
  expect(log.names().match(/onFocus|onBlur/g)).toEqual(['onFocus', 'onBlur', 'onFocus', 'onBlur']);
});

test('maxLength refuses keys, and cuts what is pasted between characters', async () => {
  const { log, input } = renderInput({ maxLength: 2 });
  await userEvent.type(input, 'abc', QUIET);
  expect(log.names()).toBe(`onFocus ${KEY} ${KEY} onKeyPress`);

  await userEvent.paste(input, 'x😀y');
  expect(input).toHaveValue('x');
});

test('clear and paste select all, and replace it', async () => {
  const { log, input } = renderInput({ defaultValue: 'Ada' });
  await userEvent.paste(input, '{Grace}');
  expect(log.names()).toBe(
    'onFocus onSelectionChange onChange onChangeText onSelectionChange onEndEditing onBlur',
  );
  expect(log.of('onSelectionChange')[0].nativeEvent.selection).toEqual({ start: 0, end: 3 });
  expect(input).toHaveDisplayValue('{Grace}');

  log.calls.length = 0;
  await userEvent.clear(input);
  expect(log.names()).toBe(`onFocus onSelectionChange ${KEY} onEndEditing onBlur`);
  expect(input).toHaveDisplayValue('');
});

test.each([{ editable: false }, { readOnly: true }, { pointerEvents: 'none' }])(
  'an input with %j takes nothing',
  async (props) => {
    const { log, input } = renderInput(props);
    await userEvent.type(input, 'a');
    await userEvent.paste(input, 'a');
    await userEvent.clear(input);
    expect(log.names()).toBe('');
  },
);

test('typing ends when a handler unmounts the input', async () => {
  const onBlur = jest.fn();
  function Code() {
    const [code, setCode] = useState('');
    return code.length < 2 ? (
      <TextInput onChangeText={setCode} onBlur={onBlur} />
    ) : (
      <Text>{code}</Text>
    );
  }
  await userEvent.type(render(<Code />).root, '1234');

  expect(screen.getByText('12')).toBeOnTheScreen();
  expect(onBlur).not.toHaveBeenCalled();
});

test('the delay passes on the fake clock between keys', async () => {
  jest.useFakeTimers({ now: 0 });
  const times: number[] = [];
  const { input } = renderInput({ onChangeText: () => times.push(Date.now()) });
  await userEvent.setup({ delay: 100 }).type(input, 'abc', QUIET);
  jest.useRealTimers();

  expect(times).toEqual([100, 200, 300]);
});

test('a wrong target, text or key says what to do', async () => {
  const { root } = render(
    <View>
      <TextInput placeholder="Name" />
    </View>,
  );
  const error = await rejection(userEvent.type(root, 'a'));
  expect(error.message).toBe(
    '`type` works on a TextInput, but got <View />. Pass the one inside it: <TextInput placeholder="Name" />.',
  );
  expect(topFrame(error)).toContain(__filename);

  const input = screen.getByPlaceholderText('Name');
  await expect(userEvent.clear(root)).rejects.toThrow('`clear` works on a TextInput');
  await expect(userEvent.paste(input, undefined as never)).rejects.toThrow('but got undefined');
  await expect(userEvent.type(input, 'a{Tab}')).rejects.toThrow('Unknown key "Tab"');
  await expect(userEvent.type(input, 'a{b')).rejects.toThrow('Write {{ to type a brace');
  expect(input).toHaveDisplayValue('');
});
