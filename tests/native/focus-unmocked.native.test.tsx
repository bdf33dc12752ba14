/** The focus where the input is not the preset's plain mock. */
import { render, screen, userEvent } from 'furrow/native';
import { createRef } from 'react';
import { Keyboard, TextInput, View } from 'react-native';
import { TextInput as PaperInput } from 'react-native-paper';

jest.unmock('react-native/Libraries/Components/TextInput/TextInput');

test.each([
  ["React Native's real TextInput", TextInput],
  ["Paper's", PaperInput],
] as [string, any][])('%s moves the focus, and clears', async (_, Input) => {
  const [first, second] = [createRef<TextInput>(), createRef<TextInput>()];
  const log: string[] = [];
  const props = (name: string) => ({
    testID: name,
    onFocus: () => log.push(`focus ${name}`),
    onBlur: () => log.push(`blur ${name}`),
  });
  render(
    <View>
      <Input
        {...props('a')}
        ref={first}
        autoFocus
        onSubmitEditing={() => second.current!.focus()}
      />
      <Input {...props('b')} ref={second} />
    </View>,
  );
  expect(first.current!.isFocused()).toBe(true);

  await userEvent.type(screen.getByTestId('a'), 'Ada{Enter}');
  expect(screen.getByTestId('b')).toHaveFocus();
  expect([first.current!.isFocused(), second.current!.isFocused()]).toEqual([false, true]);

  Keyboard.dismiss();
  expect(log).toEqual(['focus a', 'blur a', 'focus b', 'blur b']);
  expect(screen.getByTestId('a')).toHaveDisplayValue('Ada');
  if (Input === TextInput) {
    first.current!.clear();
    expect(screen.getByTestId('a')).toHaveDisplayValue('');
  }
});
