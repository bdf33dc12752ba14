/** The real Reanimated, with no set-up but its resolver. Only `furrow/native` sees its frames. */
import { act, render, screen } from 'furrow/native';
import { useEffect } from 'react';
import { Text } from 'react-native';
import Animated, { useAnimatedStyle, useSharedValue, withTiming } from 'react-native-reanimated';

function Toast({ isShown = true, isInline = false }) {
  const opacity = useSharedValue(0);
  const animated = useAnimatedStyle(() => ({ opacity: opacity.value }));
  useEffect(() => {
    opacity.value = withTiming(isShown ? 1 : 0, { duration: 300 });
  }, [isShown, opacity]);
  return (
    <Animated.View testID="toast" style={[{ flex: 1 }, isInline ? { opacity } : animated]}>
      <Text>Saved</Text>
    </Animated.View>
  );
}

test.each([false, true])('a view fades in and out, with its value inline: %p', (isInline) => {
  jest.useFakeTimers();
  const { update } = render(<Toast isInline={isInline} />);
  expect(screen.getByText('Saved')).not.toBeVisible();
  act(() => jest.advanceTimersByTime(400));
  expect(screen.getByText('Saved')).toBeVisible();
  expect(screen.getByTestId('toast')).toHaveStyle({ flex: 1, opacity: 1 });

  update({ isShown: false });
  act(() => jest.advanceTimersByTime(100));
  expect(screen.getByText('Saved')).toBeVisible();
  act(() => jest.advanceTimersByTime(300));
  expect(screen.getByText('Saved')).not.toBeVisible();
});
