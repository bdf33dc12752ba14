/** What only `furrow/native` can show. */
import { renderRouter } from 'expo-router/testing-library';
import { mockFetch, screen, userEvent } from 'furrow/native';
import { Keyboard } from 'react-native';

test('Enter moves from one field to the next, and a bad password is cleared', async () => {
  renderRouter('./app', { initialUrl: '/sign-in' });
  const [name, password] = [screen.getByLabelText('Name'), screen.getByLabelText('Password')];
  expect(name).toHaveFocus();

  await userEvent.type(name, 'Ada{Enter}');
  expect(password).toHaveFocus();

  await userEvent.type(password, 'no{Enter}', { skipBlur: true });
  expect(screen.getByRole('alert')).toHaveTextContent('too short');
  expect(password).toHaveDisplayValue('');
  expect(password).toHaveFocus();

  Keyboard.dismiss();
  expect(password).not.toHaveFocus();
});

test('a pull refreshes the list', async () => {
  const answers = [['Basil'], ['Mint']];
  mockFetch('https://garden.test/plants', () => answers.shift());
  renderRouter('./app', { initialUrl: '/plants' });
  await screen.findByText('Basil');

  await userEvent.pullToRefresh(screen.getByTestId('plants'));
  expect(await screen.findByText('Mint')).toBeVisible();
  expect(screen.queryByText('Basil')).toBeNull();
});
