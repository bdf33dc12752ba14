import {
  act,
  configure,
  fireEventAsync,
  render,
  renderAsync,
  renderHook,
  renderHookAsync,
  resetToDefaults,
  screen,
  waitForElementToBeRemoved,
} from 'furrow/native';
import { createContext, createElement, createRef, Suspense, use, useState } from 'react';
import { Button, Pressable, Text, TextInput, View } from 'react-native';

afterEach(resetToDefaults);

test('screen says that nothing is rendered yet', () => {
  expect(() => screen.getByText('Hi')).toThrow('Call `render` first');
});

test('render can be awaited, and takes a wrapper', async () => {
  const Theme = createContext('light');
  const Label = () => <Text>{use(Theme)}</Text>;
  const wrapper = ({ children }) => <Theme value="dark">{children}</Theme>;

  // oxlint-disable-next-line typescript/await-thenable -- Suites written for RNTL 14 do this.
  const { getByText, root } = await render(<Label />, { wrapper });
  expect(getByText('dark').parent?.parent).toBe(root);
});

test('the fluent API finds React Native components', () => {
  const { root } = render(
    <View>
      <Pressable testID="save">
        <Text>Save</Text>
      </Pressable>
    </View>,
  );
  expect(root.findOne(Pressable)).toHaveProp('testID', 'save');
  expect(root.findOne(Pressable)).toContainNode('Save');
  expect(root.findOne('View', { testID: 'save' })).toBe(screen.getByTestId('save'));
});

test.each([
  [<View key="text">Hi</View>, '"Hi" stands directly in a <View>'],
  [<View key="zero">{0}</View>, 'write `count > 0 && …`'],
  [<>Hi</>, '"Hi" stands at the root'],
  [
    <Text key="nested">
      <View>Hi</View>
    </Text>,
    'directly in a <View>',
  ],
])('text outside a Text is an error: %#', (element, detail) => {
  expect(() => render(element)).toThrow('Text strings must be rendered within a <Text> component.');
  expect(() => render(element)).toThrow(detail);
});

test('loose text is an error in an update too, but an input may hold text', () => {
  render(<TextInput>Draft</TextInput>);
  expect(screen.getByDisplayValue('Draft')).toBeOnTheScreen();

  render(<View>{''}</View>);
  expect(() => screen.rerender(<View>Late</View>)).toThrow('"Late" stands');
});

test('the async forms let Suspense resolve', async () => {
  const Answer = ({ promise }) => <Text>{use<string>(promise)}</Text>;
  function Asker({ first }) {
    const [next, setNext] = useState<Promise<string>>();
    return (
      <Suspense fallback={<Text>Wait</Text>}>
        <Answer promise={next ?? first} />
        <Button title="Again" onPress={() => setNext(Promise.resolve('Third'))} />
      </Suspense>
    );
  }

  await renderAsync(<Asker first={Promise.resolve('First')} />);
  const answer = screen.getByText('First');
  await screen.rerenderAsync(<Asker first={Promise.resolve('Second')} />);
  expect(answer).toHaveTextContent('Second');
  await fireEventAsync.press(screen.getByRole('button'));
  expect(answer).toHaveTextContent('Third');
  await screen.unmountAsync();
  expect(answer).not.toBeOnTheScreen();
});

test('hooks render alone', async () => {
  const { result } = renderHook(() => useState(1));
  await act(() => result.current[1](2));
  expect(result.current[0]).toBe(2);

  const promise = Promise.resolve('ready');
  expect((await renderHookAsync(() => use(promise))).result.current).toBe('ready');
});

test('configure sets the timeout of waits, and the options of debug', async () => {
  configure({ asyncUtilTimeout: 1, defaultDebugOptions: { log: false, reactElements: false } });
  render(<Text>Stays</Text>);

  expect(screen.debug()).toBe('<Text>Stays</Text>');
  await expect(waitForElementToBeRemoved(() => screen.getByText('Stays'))).rejects.toThrow(
    'still there',
  );
});

test('a ref on a bare host element has the native methods', () => {
  const ref = createRef<View>();
  render(createElement('RNCSlider', { ref, testID: 'slider' }));

  expect(ref.current?.setNativeProps({ value: 1 })).toBeUndefined();
  expect(ref.current).toHaveProp('testID', 'slider');
});
