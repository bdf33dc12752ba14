/** The corners of RNTL that suites rely on without knowing it. */
import { createRef, useState } from 'react';
import { Keyboard, ScrollView, Text, TextInput, View } from 'react-native';

import { SCROLL_HANDLERS } from '../../native/event-log';
import { compare, noting, outcome } from './compare';

test.each(['text', 0, 42, null, undefined, { a: 1 }])('a wait that ends on a thrown %p', (value) =>
  compare(async ({ waitFor }, note) => {
    const fail = () => {
      throw value;
    };
    note(await outcome(() => waitFor(fail)));
    note(await outcome(() => waitFor(() => Promise.reject(value))));
  }),
);

test.each([null, 'text', { message: 'Own' }])('an onTimeout that returns %p', (value) =>
  compare(async ({ waitFor }, note) => {
    const wait = waitFor(() => Promise.reject(new Error('No')), { onTimeout: () => value as any });
    note(await wait.catch((error) => error));
  }),
);

test('a wait that succeeds at once leaves the fake timers that are due', () =>
  compare(async ({ render }, note) => {
    const screen = render(<Text>Here</Text>);
    setTimeout(() => note('timer'), 0);
    await screen.findByText('Here');
    note(jest.getTimerCount() > 0);
  }));

test('events inside one act render at its end', () =>
  compare(({ act, fireEvent, render }, note) => {
    function Counter() {
      const [count, setCount] = useState(0);
      note(count);
      return <Text onPress={() => setCount(count + 1)}>{count}</Text>;
    }
    const { root } = render(<Counter />);
    act(() => {
      fireEvent.press(root);
      fireEvent.press(root);
      note('pressed');
    });
    note(root.props.children);
  }));

test('nothing moves the focus', () =>
  compare(async ({ render }, note) => {
    const ref = createRef<TextInput>();
    const handlers = noting(note, ['onFocus', 'onBlur', 'onEndEditing']);
    const screen = render(<TextInput ref={ref} autoFocus defaultValue="Kept" {...handlers} />);
    ref.current!.focus();
    note(ref.current!.isFocused(), TextInput.State.currentlyFocusedInput());
    ref.current!.clear();
    Keyboard.dismiss();
    note(await outcome(() => screen.getByDisplayValue('Kept')));
  }));

test.each([{}, { y: 0 }, { y: 10 }, { momentumY: 10 }, { y: 0, momentumY: 0 }])(
  'a scroll with %j',
  (options) =>
    compare(async ({ render, userEvent }, note) => {
      const { root } = render(<ScrollView {...noting(note, SCROLL_HANDLERS)} />);
      await userEvent.scrollTo(root, options as never);
    }),
);

test('findBy prints the tree after several matches, and a miss prints the latest render', () =>
  compare(async ({ render }, note) => {
    const first = render(
      <View>
        <Text>Twin</Text>
        <Text>Twin</Text>
      </View>,
    );
    note(await outcome(() => first.findByText('Twin')));
    render(<Text>Later</Text>);
    note(await outcome(() => first.getByText('None')));
  }));
