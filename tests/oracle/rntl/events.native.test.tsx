import fc from 'fast-check';
import { useState, type ReactElement } from 'react';
import {
  FlatList,
  Pressable,
  ScrollView,
  Switch,
  Text,
  TextInput,
  TouchableHighlight,
  TouchableOpacity,
  TouchableWithoutFeedback,
  View,
} from 'react-native';

import { INPUT_HANDLERS, PRESS_HANDLERS, SCROLL_HANDLERS } from '../../native/event-log';
import { compare, noting, outcome } from './compare';

const RUNS = { seed: 4, numRuns: Number(process.env.RUNS ?? 40), endOnFailure: true };

const Card = ({ children }) => <View>{children}</View>;

const layer = fc.record({
  Type: fc.constantFrom<any>(
    View,
    Card,
    Text,
    Pressable,
    TouchableOpacity,
    TouchableHighlight,
    TouchableWithoutFeedback,
  ),
  hasHandlers: fc.boolean(),
  props: fc.constantFrom(
    {},
    {},
    { disabled: true },
    { delayLongPress: 700 },
    ...['none', 'box-none', 'box-only'].map((pointerEvents) => ({ pointerEvents })),
    { style: { pointerEvents: 'none' } },
  ),
});
const target = fc.constantFrom<[any, object]>(
  [View, {}],
  [Text, {}],
  [TextInput, {}],
  [TextInput, { editable: false }],
  [TextInput, { readOnly: true }],
  [Switch, { disabled: true }],
);

test(
  'presses land on the same handlers of random nests',
  () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(layer, { minLength: 1, maxLength: 3 }),
        target,
        (layers, [Target, own]) =>
          compare(async ({ render, fireEvent, userEvent }, note) => {
            const handlers = (owner) =>
              noting(note, [...PRESS_HANDLERS, 'onLayout', 'onValueChange'], owner);
            const tree = layers.reduce<ReactElement>(
              (child, { Type, hasHandlers, props }, index) => (
                <Type {...props} {...(hasHandlers && handlers(`layer ${index}`))}>
                  <View>{child}</View>
                </Type>
              ),
              <Target testID="target" {...own} {...(Target !== View && handlers('target'))} />,
            );
            const element = render(tree).getByTestId('target');

            for (const name of ['press', 'longPress', 'layout', 'valueChange'])
              note(fireEvent(element, name, 1));
            await userEvent.press(element);
            await userEvent.longPress(element);
            await userEvent.setup({ delay: 7 }).longPress(element, { duration: 40 });
            note(Date.now());
          }),
      ),
      RUNS,
    ),
  600_000,
);

const text = fc
  .array(fc.constantFrom('a', 'B', ' ', '\n', '{{', '}', '{Enter}', '{Backspace}'), {
    maxLength: 5,
  })
  .map((keys) => keys.join(''));
const edit = fc.oneof(
  fc.tuple(
    fc.constant('type'),
    text,
    fc.record({ skipPress: fc.boolean(), skipBlur: fc.boolean(), submitEditing: fc.boolean() }),
  ),
  fc.tuple(fc.constant('paste'), fc.constantFrom('', 'x\nyz')),
  fc.tuple(fc.constant('clear')),
);
const inputProps = fc.constantFrom(
  {},
  { defaultValue: 'old' },
  { multiline: true },
  { maxLength: 4 },
  { value: 'fixed' },
  { editable: false },
  { pointerEvents: 'none' },
);

test(
  'random edits send the same events',
  () =>
    fc.assert(
      fc.asyncProperty(
        inputProps,
        fc.boolean(),
        fc.array(edit, { maxLength: 3 }),
        (props, isControlled, edits) =>
          compare(async ({ render, userEvent }, note) => {
            function Field() {
              const [value, setValue] = useState('');
              const control = { value, onChangeText: (next) => setValue(next.toUpperCase()) };
              return (
                <TextInput
                  {...noting(note, INPUT_HANDLERS)}
                  {...(isControlled && control)}
                  {...(props as object)}
                />
              );
            }
            const screen = render(<Field />);
            const user = userEvent.setup({ delay: 3 });
            for (const [action, ...args] of edits) await user[action](screen.root, ...args);
            note(Date.now(), await outcome(() => expect(screen.root).toHaveDisplayValue('?')));
          }),
      ),
      RUNS,
    ),
  600_000,
);

test.each([
  ['y', 'momentumY', {}],
  ['x', 'momentumX', { horizontal: true }],
])('scrolls along %s send the same events', (axis, momentum, props) =>
  compare(async ({ render, fireEvent, userEvent }, note) => {
    const { root } = render(<ScrollView {...props} {...noting(note, SCROLL_HANDLERS)} />);
    const size = { width: 30, height: 70 };
    const scrollTo = (options) => userEvent.setup({ delay: 2 }).scrollTo(root, options);

    await scrollTo({ [axis]: 100, contentSize: size, layoutMeasurement: size });
    await scrollTo({ [axis]: 100, [momentum]: 100 });
    await scrollTo({ [axis]: 33, [momentum]: 7 });
    fireEvent.scroll(root, { nativeEvent: { contentOffset: { [axis]: 500 } } });
    await scrollTo({ [axis]: 0 });
    note(await outcome(() => scrollTo({ x: 1, y: 1, momentumX: 2 })));
  }),
);

test('a FlatList renders the same rows after a scroll', () =>
  compare(async ({ render, userEvent, act }, note) => {
    const data = Array.from({ length: 60 }, (_, index) => index);
    const screen = render(
      <FlatList
        data={data}
        windowSize={2}
        getItemLayout={(_, index) => ({ index, length: 50, offset: 50 * index })}
        renderItem={({ item }) => <Text>{item}</Text>}
      />,
    );
    const [contentSize, layoutMeasurement] = [3000, 200].map((height) => ({ width: 100, height }));
    await userEvent.scrollTo(screen.root, { y: 2000, contentSize, layoutMeasurement });
    await act(async () => jest.advanceTimersByTime(500));
    note(screen.getAllByText(/\d/).map(({ children }) => children[0]));
  }));

test('misuse fails in the same words, and an unmounted element takes no event', () =>
  compare(async ({ render, fireEvent, userEvent }, note) => {
    const screen = render(
      <View>
        <TextInput testID="input" {...noting(note, INPUT_HANDLERS)} />
      </View>,
    );
    const input = screen.getByTestId('input');
    for (const action of ['type', 'clear', 'paste', 'scrollTo']) {
      note(await outcome(() => userEvent[action](screen.root, 'a')));
    }
    note(String(await outcome(() => userEvent.press(input.parent!))).slice(0, 50));
    note(String(await outcome(() => userEvent.type(input, 'a{Tab}'))).slice(0, 34));

    screen.unmount();
    note(fireEvent.changeText(input, 'a'));
  }));

test("a handler's promise is the test's to await", () =>
  compare(async ({ render, fireEvent, fireEventAsync }, note) => {
    const onPress = async (word) => (word === 'fail' ? Promise.reject(new Error('No')) : word);
    const { root } = render(<Text onPress={onPress} />);
    for (const fire of [fireEvent, fireEventAsync]) {
      note(
        await outcome(() => fire.press(root, 'done')),
        await outcome(() => fire.press(root, 'fail')),
      );
    }
  }));
