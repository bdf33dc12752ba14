import * as rntl from 'furrow/compat/rntl';
import { fireEvent, render, screen, userEvent, within, type NativeElement } from 'furrow/native';
import { Component, type ReactNode } from 'react';
import { FlatList, Pressable, Text, TextInput, View } from 'react-native';

declare class Provider extends Component<{ children: ReactNode }> {}

export async function native(): Promise<void> {
  const { root } = render(<View />, { wrapper: Provider });
  const placeholder: string | undefined = root.findOne(TextInput).props.placeholder;
  const row: NativeElement = within(root).getByRole('button', {
    name: placeholder,
    checked: 'mixed',
  });

  fireEvent.press(root.findOne(Pressable, { disabled: false }));
  root.findOne('Text').dispatch('onPress', { nativeEvent: { pageX: 1 } });
  await userEvent.scrollTo(root.findOne(FlatList), { y: 1 });
  await userEvent.type(await row.findByLabelText(/name/, { hidden: true }, { timeout: 5 }), 'a');
  screen.UNSAFE_getByType(Text);

  // @ts-expect-error: a Pressable has no such prop.
  root.findOne(Pressable, { title: 'Save' });
  // @ts-expect-error: a role has no such filter on React Native.
  screen.getByRole('heading', { level: 1 });
  // @ts-expect-error: it may be null.
  fireEvent.press(screen.queryByText('Save'));
}

export function compat(): void {
  const { getByText, UNSAFE_root } = rntl.render(<View />, { wrapper: Provider });
  rntl.fireEvent.press(getByText('Save').findByType(Text));
  rntl.within(UNSAFE_root).UNSAFE_getAllByProps({ testID: 'row' });
  rntl.renderHook(() => 1, { wrapper: ({ children }: { children: ReactNode }) => children });
  rntl.render(<View />, { wrapper: ({ children }) => <View>{children}</View> });
}
