import * as face from 'furrow/compat/rntl/pure';
import { act, render, screen, userEvent } from 'furrow/native';
import { Animated, Text, TouchableOpacity } from 'react-native';

import { thrown } from '../thrown';

beforeEach(() => jest.useFakeTimers());

const to = (value: Animated.Value, toValue: number) =>
  Animated.timing(value, { toValue, duration: 300, useNativeDriver: true });

/** Newer versions hand the driver its work a turn later. */
const finish = () => act(() => jest.advanceTimersByTimeAsync(1000));

function renderToast(
  style: (value: Animated.Value) => object = (opacity) => ({ opacity }),
  start = 0,
) {
  const value = new Animated.Value(start);
  render(
    <Animated.View testID="toast" style={[{ flex: 1 }, style(value)]}>
      <Text>Saved</Text>
    </Animated.View>,
  );
  return { value, text: screen.getByText('Saved'), view: screen.getByTestId('toast') };
}

test('a view fades in and out by the native driver', async () => {
  const { value, text } = renderToast();
  const onEnd = jest.fn();
  to(value, 1).start(onEnd);
  expect(text).not.toBeVisible();
  await finish();
  expect(text).toBeVisible();
  expect(onEnd.mock.calls).toEqual([[{ finished: true }]]);
  expect(thrown(() => screen.getByText('None')).message).not.toContain('opacity');

  to(value, 0).start();
  expect(text).toBeVisible();
  await finish();
  expect(text).not.toBeVisible();
});

test('what is derived from the value follows, and snapshots keep the props', async () => {
  const { value, view } = renderToast((progress) => ({
    opacity: Animated.multiply(
      progress.interpolate({ inputRange: [0, 10], outputRange: [0, 1] }),
      0.5,
    ),
    transform: [{ scale: 2 }, { translateY: progress }],
  }));
  const before = JSON.stringify(screen.toJSON());
  Animated.spring(value, { toValue: 10, useNativeDriver: true }).start();
  await finish();
  expect(view).toHaveStyle({
    flex: 1,
    opacity: 0.5,
    transform: [{ scale: 2 }, { translateY: 10 }],
  });
  expect(JSON.stringify(screen.toJSON())).toBe(before);
});

test('one that is stopped never arrives, and `setValue` takes hold', async () => {
  const { value, text } = renderToast();
  to(value, 1).start();
  value.stopAnimation();
  await finish();
  expect(text).not.toBeVisible();
  value.setValue(1);
  await finish();
  expect(text).toBeVisible();
});

test('a view that blinks for ever stays visible', async () => {
  const { value, text } = renderToast(undefined, 1);
  Animated.loop(to(value, 0)).start();
  await finish();
  expect(text).toBeVisible();
});

test('a touchable is opaque after a press', async () => {
  const { root } = render(<TouchableOpacity testID="save" activeOpacity={0} onPress={() => {}} />);
  await userEvent.press(root);
  expect(screen.getByTestId('save')).toHaveStyle({ opacity: 1 });
  await finish();
  expect(screen.getByTestId('save')).toBeVisible();
});

test('the RNTL face reads the props alone, as RNTL does', async () => {
  const { value, text } = renderToast();
  const { root } = face.render(<Animated.View style={{ opacity: value }} />);
  to(value, 1).start();
  await finish();
  expect(text).toBeVisible();
  expect(root).not.toBeVisible();
  expect(root).toHaveStyle({ opacity: 0 });
});
