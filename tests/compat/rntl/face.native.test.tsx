/** What the face does beyond RNTL, and beside `furrow/native`. */
import { fireEvent, render, screen, userEvent } from 'furrow/compat/rntl';
import * as pure from 'furrow/compat/rntl/pure';
import * as matchers from 'furrow/matchers';
import * as native from 'furrow/native';
import nodeConsole from 'node:console';
import { Activity } from 'react';
import { Pressable, Text, TextInput, View } from 'react-native';

import { thrown, topFrame } from '../../thrown';

test('both forms and furrow/native share one screen, and each keeps its matchers', () => {
  pure.render(<Text>Hello world</Text>);
  expect(native.screen.getByText(/Hello/)).toHaveTextContent('Hello');
  expect(screen.getByText(/Hello/)).not.toHaveTextContent('Hello');

  pure.cleanup();
  expect(screen.isDetached).toBe(true);
});

test('events reach an earlier root', () => {
  const onPress = jest.fn();
  const { root } = render(<Text onPress={onPress} />);
  render(<View />);
  fireEvent.press(root);

  expect(onPress).toHaveBeenCalledTimes(1);
  expect(root).toBeOnTheScreen();
});

test('loose text is an error on request, also after an update', () => {
  const options = { unstable_validateStringsRenderedWithinText: true };
  const { rerender } = render(<Text>Tied</Text>, options);
  expect(() => rerender(<View>Loose</View>)).toThrow(
    'Invariant Violation: Text strings must be rendered within a <Text> component. Detected attempt to render "Loose" string within a <View> component.',
  );
  expect(render(<View>Loose</View>).root).toHaveTextContent('Loose');
});

test('what Activity hides is hidden, and a hidden element is still found by its name', () => {
  render(
    <Activity mode="hidden">
      <Pressable role="button">
        <Text>Later</Text>
      </Pressable>
    </Activity>,
  );
  expect(screen.queryByRole('button')).toBeNull();
  expect(screen.getByRole('button', { name: 'Later', hidden: true })).not.toBeVisible();
});

test('an emoji is one key, and a timeout of no delay fires between keys', async () => {
  const seen: string[] = [];
  const { root } = render(<TextInput onChangeText={(text) => setTimeout(() => seen.push(text))} />);
  await userEvent.type(root, '😀a');
  expect(seen).toEqual(['😀', '😀a']);
});

test('a miss points at the line of the test', () => {
  render(<View />);
  expect(topFrame(thrown(() => screen.getByText('None')))).toContain(__filename);
});

test('an element prints as JSX in a snapshot', () => {
  expect(render(<Text>Hi</Text>).root).toMatchInlineSnapshot(`<Text>Hi</Text>`);
});

test('a list renders, and null empties the tree, as in RNTL', () => {
  render([<View key="a" />, <View key="b" />] as never);
  expect(screen.toJSON()).toHaveLength(2);
  screen.rerender(null as never);
  expect(screen.toJSON()).toBeNull();
});

test('a bare timeout in place of options is passed over, as in RNTL', async () => {
  const { root } = render(<Text>Hi</Text>);
  expect(await screen.findByText('Hi', 5000 as never)).toBe(root);
  const answers = [true, false];
  expect(await pure.waitForElementToBeRemoved(() => answers.shift(), 500 as never)).toBe(true);
});

test("furrow/matchers stands in for RNTL's entry of matchers", () => {
  const { root, unmount } = pure.render(<Text>Hi</Text>);
  expect(matchers.toBeOnTheScreen(root).pass).toBe(true);
  unmount();
  expect(matchers.toBeOnTheScreen(root).pass).toBe(false);
});

test("a wait's options among the query's own hold, with RNTL's warning", async () => {
  const warn = jest.spyOn(nodeConsole, 'warn').mockImplementation(() => {});
  render(<Text>Hi</Text>);
  await screen.findByText('Hi', { exact: true }, { timeout: 20 });
  screen.getByText('Hi', { timeout: 20 } as never);
  expect(warn).not.toHaveBeenCalled();

  await screen.findAllByText('Hi', { timeout: 20, interval: 5 } as never);
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/Use of option "timeout" in a findBy\* .*\{ timeout: 20 \}/s)],
    [expect.stringContaining('Use of option "interval"')],
  ]);
  warn.mockRestore();
});
