/** What reads the same through `furrow/native`, through the face, and on RNTL itself. */
import {
  act,
  fireEvent,
  renderRouter,
  screen,
  testRouter,
  userEvent,
} from 'expo-router/testing-library';
import { cleanup, mockFetch } from 'furrow';
import { fireGestureHandler, getByGestureTestId } from 'react-native-gesture-handler/jest-utils';

// RNTL knows nothing of `mockFetch`.
afterEach(cleanup);

const PLANTS = 'https://garden.test/plants';

test('a link leads to its route, and back', async () => {
  mockFetch(PLANTS, ['Basil']);
  renderRouter('./app');
  expect(screen).toHavePathname('/');

  await userEvent.press(screen.getByRole('link', { name: 'Plants' }));
  await userEvent.press(await screen.findByRole('link', { name: 'Basil' }));
  expect(screen).toHavePathnameWithParams('/plants/Basil?from=list');
  expect(screen).toHaveSegments(['plants', '[name]']);
  expect(screen.getSearchParams()).toEqual({ name: 'Basil', from: 'list' });
  expect(screen.queryByText('Garden')).toBeNull();

  testRouter.back('/plants');
  testRouter.dismissAll();
  expect(screen.getPathname()).toBe('/');
  expect(screen.getByText('Garden')).toBeVisible();
});

test('a guest is redirected, and comes back signed in', async () => {
  renderRouter('./app', { initialUrl: '/account' });
  expect(screen).toHavePathname('/sign-in');

  await userEvent.type(screen.getByLabelText('Name'), 'Ada');
  await userEvent.type(screen.getByLabelText('Password'), 'thyme', { submitEditing: true });
  expect(screen).toHavePathname('/account');
  expect(screen.getByText('Signed in as Ada')).toBeVisible();
});

test('a list loads again when it is refreshed', async () => {
  const answers = [['Basil'], ['Basil', 'Mint']];
  mockFetch(PLANTS, () => answers.shift());
  renderRouter('./app', { initialUrl: '/plants' });
  await screen.findByText('Basil');
  expect(screen.queryByText('Mint')).toBeNull();

  fireEvent(screen.getByTestId('plants'), 'refresh');
  expect(await screen.findByText('Mint')).toBeVisible();
});

test('a gesture reaches its handler', () => {
  renderRouter('./app', { initialUrl: '/plants/Mint' });
  const swipe = (translationX: number) =>
    act(() => fireGestureHandler(getByGestureTestId('swipe'), [{ translationX }]));

  swipe(20);
  expect(screen.queryByText('Picked Mint')).toBeNull();
  swipe(150);
  expect(screen.getByText('Picked Mint')).toBeVisible();
});
