import { useState } from 'react';
import { Pressable, Text } from 'react-native';

jest.mock('test-renderer', () => require('furrow/renderer'));
jest.mock('react-test-renderer', () => require('furrow/compat/react-test-renderer'));

function Counter() {
  const [count, setCount] = useState(0);
  return (
    <Pressable role="button" onPress={() => setCount(count + 1)}>
      <Text>Count {count}</Text>
    </Pressable>
  );
}

describe.each([
  ['14, on furrow/renderer', 'rntl-14/pure'],
  ['13, on the react-test-renderer face', '@testing-library/react-native/pure'],
])('React Native Testing Library %s', (_name, path) => {
  const library = require(path);
  afterEach(() => library.cleanup());

  test('renders, queries, fires events and acts as a user', async () => {
    await library.render(<Counter />);
    const button = library.screen.getByRole('button', { name: 'Count 0' });
    // Only Furrow's nodes have this.
    expect(button).toHaveProperty('serial');

    await library.fireEvent.press(button);
    await library.fireEvent.press(button);
    await library.userEvent.press(button);
    expect((await library.screen.findByText('Count 3')).type).toBe('Text');
  });
});
