/** Expo Router's helpers replace Reanimated with a mock. Here it is the real one. */
import { act, fireEvent, render, screen } from '@testing-library/react-native';
import { GestureHandlerRootView } from 'react-native-gesture-handler';
import { setUpTests } from 'react-native-reanimated';

import Plant from '../app/plants/[name]';

jest.mock('expo-router', () => ({ useLocalSearchParams: () => ({ name: 'Mint' }) }));
setUpTests();

test('an animation runs on the fake clock', () => {
  jest.useFakeTimers();
  render(<Plant />, { wrapper: GestureHandlerRootView });
  const gauge = screen.getByTestId('gauge');
  expect(gauge).toHaveAnimatedStyle({ width: 0 });

  fireEvent.press(screen.getByRole('button', { name: 'Water' }));
  act(() => jest.advanceTimersByTime(250));
  expect(gauge).not.toHaveAnimatedStyle({ width: 0 });
  expect(gauge).not.toHaveAnimatedStyle({ width: 200 });

  act(() => jest.advanceTimersByTime(300));
  expect(gauge).toHaveAnimatedStyle({ width: 200 });
});
