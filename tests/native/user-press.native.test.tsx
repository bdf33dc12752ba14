import { render, screen, userEvent } from 'furrow/native';
import { useState } from 'react';
import {
  PanResponder,
  Pressable,
  Switch,
  Text,
  TouchableHighlight,
  TouchableOpacity,
  View,
} from 'react-native';

import { eventLog, PRESS_HANDLERS } from './event-log';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

const label = <Text>Target</Text>;
const target = () => screen.getByText('Target');

function renderLogged(Component: any, props = {}) {
  const log = eventLog(PRESS_HANDLERS);
  render(
    <Component {...log.props} {...props}>
      {label}
    </Component>,
  );
  return log;
}

describe.each([
  ['Pressable', Pressable],
  ['TouchableOpacity', TouchableOpacity],
  ['TouchableHighlight', TouchableHighlight],
  ['Text', Text],
])('%s', (_, Component) => {
  test('is pressed', async () => {
    const log = renderLogged(Component);
    await userEvent.press(target());

    expect(log.names()).toBe('onPressIn onPressOut onPress');
    expect(log.of('onPress')[0].nativeEvent).toMatchObject({ pageX: 0, timestamp: Date.now() });
  });

  test('is pressed for long', async () => {
    const log = renderLogged(Component);
    const start = Date.now();
    await userEvent.setup().longPress(target(), { duration: 800 });

    expect(log.names()).toBe('onPressIn onLongPress onPressOut');
    expect(Date.now() - start).toBe(800);
  });

  test('takes no press while disabled', async () => {
    const log = renderLogged(Component, { disabled: true });
    await userEvent.press(target());
    await userEvent.longPress(target());
    expect(log.names()).toBe('');
  });
});

test('Pressability decides what counts as long', async () => {
  const slow = renderLogged(Pressable, { delayLongPress: 1000 });
  await userEvent.longPress(target());
  expect(slow.names()).toBe('onPressIn onPressOut onPress');

  const quick = renderLogged(Pressable);
  await userEvent.longPress(target(), { duration: 50 });
  expect(quick.names()).toBe('onPressIn onPress onPressOut');
});

test('a press is complete on real timers and on legacy fake ones', async () => {
  jest.useRealTimers();
  const real = renderLogged(Pressable);
  await userEvent.press(target());
  expect(real.names()).toBe('onPressIn onPressOut onPress');

  jest.useFakeTimers({ legacyFakeTimers: true });
  const legacy = renderLogged(Pressable);
  await userEvent.press(target());
  expect(legacy.calls).toHaveLength(3);
});

test('the pressed state shows while the finger is down', async () => {
  render(<Pressable testID="key">{({ pressed }) => <Text>{String(pressed)}</Text>}</Pressable>);
  const seen = new Set();
  const advanceTimers = (duration) => {
    seen.add(`${duration} ${screen.getByText(/./).children[0] as string}`);
    jest.advanceTimersByTime(duration);
  };
  await userEvent.setup({ delay: 5, advanceTimers }).press(screen.getByTestId('key'));

  expect([...seen]).toEqual(['5 false', '130 true']);
});

test('a touch that pointerEvents stops goes to the view around', async () => {
  const [outer, inner] = [jest.fn(), jest.fn()];
  render(
    <Pressable onPress={outer}>
      <View pointerEvents="none">
        <Pressable onPress={inner}>{label}</Pressable>
      </View>
    </Pressable>,
  );
  await userEvent.press(target());
  expect([outer.mock.calls.length, inner.mock.calls.length]).toEqual([1, 0]);
});

test.each(['onPressIn', 'onPress'])('%s may unmount its own target', async (name) => {
  function Once() {
    const [isGone, setIsGone] = useState(false);
    return isGone ? (
      <Text>Gone</Text>
    ) : (
      <Pressable {...{ [name]: () => setIsGone(true) }}>{label}</Pressable>
    );
  }
  render(<Once />);
  const element = target();
  await userEvent.press(element);

  expect(screen.getByText('Gone')).toBeOnTheScreen();
  await expect(userEvent.press(element)).rejects.toThrow('it is unmounted');
});

test('a press flips a switch, unless it is disabled or its owner declines', async () => {
  const error = jest.spyOn(console, 'error');
  function Setting({ disabled = false, declines = false }) {
    const [isOn, setIsOn] = useState(false);
    return <Switch value={isOn} onValueChange={declines ? null : setIsOn} disabled={disabled} />;
  }
  const { root, update } = render(<Setting />);
  for (const props of [{}, { disabled: true }, { disabled: false, declines: true }]) {
    update(props);
    await userEvent.press(root);
    expect(screen.getByRole('switch')).toBeChecked();
  }
  expect(error).not.toHaveBeenCalled();
  error.mockRestore();
});

test('a wrong duration is refused', async () => {
  render(label);
  await expect(userEvent.longPress(target(), { duration: -1 })).rejects.toThrow('`duration` must');
  expect(() => userEvent.setup({ delay: NaN })).toThrow('`delay` must');
});

test('a PanResponder gets a touch that does not move', async () => {
  const log: unknown[] = [];
  const { panHandlers } = PanResponder.create({
    onStartShouldSetPanResponder: () => true,
    onPanResponderGrant: (_, { x0, y0 }) => log.push({ x0, y0 }),
    onPanResponderRelease: (_, { dx, dy }) => log.push({ dx, dy }),
  });
  const { root } = render(<View {...panHandlers}>{label}</View>);

  await userEvent.press(target());
  root.findOne('View').dispatch('onResponderGrant');
  expect(log).toEqual([
    { x0: 0, y0: 0 },
    { dx: 0, dy: 0 },
    { x0: 0, y0: 0 },
  ]);
});
