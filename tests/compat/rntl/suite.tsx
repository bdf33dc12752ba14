/** A suite as a team would have written it for RNTL 13, which also wrote its stored snapshots. */
import {
  cleanup,
  fireEvent,
  render,
  screen,
  userEvent,
  within,
} from '@testing-library/react-native';
import { useState } from 'react';
import { Pressable, Switch, Text, TextInput, View } from 'react-native';

function Todos({ onSave = (_: string[]) => Promise.resolve() }) {
  const [draft, setDraft] = useState('');
  const [todos, setTodos] = useState(['Water plants']);
  const [status, setStatus] = useState('');
  const add = () => {
    setTodos([...todos, draft]);
    setDraft('');
    void onSave([...todos, draft]).then(() => setStatus('Saved'));
  };
  return (
    <View style={{ flex: 1 }}>
      <TextInput placeholder="New" value={draft} onChangeText={setDraft} />
      <Pressable role="button" disabled={draft === ''} onPress={add}>
        <Text>Add</Text>
      </Pressable>
      {todos.map((todo) => (
        <View key={todo} testID="todo">
          <Text>{todo}</Text>
          <Switch aria-label={`Done: ${todo}`} />
        </View>
      ))}
      <Text>{status}</Text>
    </View>
  );
}

test('matches its stored snapshots', () => {
  const { toJSON } = render(<Todos />);
  expect(toJSON()).toMatchSnapshot();
  expect(screen).toMatchSnapshot();
  expect(screen.getByTestId('todo').props).toMatchSnapshot();
  expect(() => screen.getByRole('link')).toThrowErrorMatchingSnapshot();
});

test('starts with a clean screen', () => {
  expect(() => screen.root).toThrow('`render` method has not been called');
});

test.each([false, true])('adds a todo, with legacy fake timers: %p', async (legacyFakeTimers) => {
  jest.useFakeTimers({ legacyFakeTimers });
  const onSave = jest.fn(() => new Promise<void>((resolve) => setTimeout(resolve, 500)));
  render(<Todos onSave={onSave} />);
  expect(screen.getByRole('button', { name: 'Add' })).toBeDisabled();

  await userEvent.type(screen.getByPlaceholderText('New'), 'Milk');
  await userEvent.press(screen.getByText('Add'));
  expect(await screen.findByText('Saved')).toBeVisible();
  expect(onSave).toHaveBeenCalledWith(['Water plants', 'Milk']);
  expect(within(screen.getAllByTestId('todo')[1]!).getByRole('switch')).not.toBeChecked();
  jest.useRealTimers();
});

test('matches the whole text', () => {
  render(<Todos />);
  fireEvent.changeText(screen.getByPlaceholderText('New'), 'Tea');

  expect(screen.UNSAFE_getByType(TextInput).props.value).toBe('Tea');
  expect(screen.getByTestId('todo')).toHaveTextContent('Water plants');
  expect(screen.getByTestId('todo')).not.toHaveTextContent('Water');
});

test.each([false, true])('clean-up fails an open `findBy…`, with fake timers: %p', async (fake) => {
  if (fake) jest.useFakeTimers();
  else jest.useRealTimers();
  const { root } = render(<Text>Here</Text>);
  const onTimeout = (error: Error) => new Error(`Late: ${error.message}`);
  const open = fake
    ? [screen.findByText('Gone')]
    : [
        screen.findByText('Gone', {}, { timeout: 80 }),
        within(root).findAllByText('Gone', {}, { timeout: 80, onTimeout }),
        screen.findByText('Here'),
      ];
  cleanup();

  const [miss, late, hit] = await Promise.allSettled(open);
  expect(String((miss as PromiseRejectedResult).reason)).toMatch(
    /^Error: Unable to find node on an unmounted component.\n\nScreen is no longer attached/,
  );
  if (fake) return;
  expect((late as PromiseRejectedResult).reason.message).toBe(
    'Late: Unable to find node on an unmounted component.',
  );
  expect(hit?.status).toBe('fulfilled');
});
