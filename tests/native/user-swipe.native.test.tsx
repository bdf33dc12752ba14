import fc from 'fast-check';
import { fireEvent, render, screen, userEvent } from 'furrow/native';
import { useState } from 'react';
import { PanResponder, type PanResponderCallbacks, Pressable, Text, View } from 'react-native';

import { eventLog } from './event-log';

beforeEach(() => jest.useFakeTimers());

/** React Native reuses the gesture's object. */
function pan(config: PanResponderCallbacks) {
  const released = jest.fn();
  const { panHandlers } = PanResponder.create({
    onPanResponderRelease: (_, gesture) => released({ ...gesture }),
    ...config,
  });
  return { panHandlers, released };
}

const yes = () => true;

test('a PanResponder gets the whole way, and the velocity', async () => {
  const { panHandlers, released } = pan({ onStartShouldSetPanResponder: yes });
  const { root } = render(<View {...panHandlers} />);
  const distance = fc.integer({ min: -900, max: 900 });
  await fc.assert(
    fc.asyncProperty(distance.filter(Boolean), distance, async (dx, dy) => {
      await userEvent.swipe(root, { dx, dy, duration: 100 });
      expect(released).toHaveBeenLastCalledWith(
        expect.objectContaining({ dx, dy, vx: dx / 100, vy: dy / 100, numberActiveTouches: 0 }),
      );
    }),
    { numRuns: 8, seed: 25 },
  );
});

test('it starts in the middle of a view that has a layout, and renders each move', async () => {
  const seen = new Set<number>();
  function Card() {
    const [left, setLeft] = useState(0);
    const [{ panHandlers }] = useState(() =>
      pan({
        onStartShouldSetPanResponder: yes,
        onPanResponderMove: (_, { x0, moveX }) => setLeft(moveX + x0 / 1000),
      }),
    );
    seen.add(left);
    return <View {...panHandlers} onLayout={() => {}} style={{ left }} />;
  }
  const { root } = render(<Card />);
  fireEvent.layout(root, { x: 25, width: 200, height: 50 });
  await userEvent.swipe(root, { dx: -64 });
  expect(screen.root.findOne(View)).toHaveStyle({ left: 61.125 });
  expect(seen.size).toBe(17);
});

describe('a button in a row that can be swiped', () => {
  function renderRow(config: PanResponderCallbacks = {}, button = {}) {
    const log = eventLog(['onPressIn', 'onPress', 'onPressOut']);
    const row = pan({ onMoveShouldSetPanResponder: (_, { dx }) => Math.abs(dx) > 15, ...config });
    render(
      <View {...row.panHandlers}>
        <Pressable {...log.props} {...button}>
          <Text>Open</Text>
        </Pressable>
      </View>,
    );
    return { log, ...row, swipe: (by: object) => userEvent.swipe(screen.getByText('Open'), by) };
  }

  test('gives the touch up, and the row counts from there', async () => {
    const { log, released, swipe } = renderRow();
    await swipe({ dx: -160 });
    expect(log.names()).toBe('onPressIn onPressOut');
    expect(released).toHaveBeenCalledWith(expect.objectContaining({ dx: -140 }));
  });

  test('may refuse to', async () => {
    const onPanResponderReject = jest.fn();
    const { released, swipe } = renderRow({ onPanResponderReject }, { cancelable: false });
    await swipe({ dx: -160 });
    expect(onPanResponderReject).toHaveBeenCalled();
    expect(released).not.toHaveBeenCalled();
  });

  test('never gets a touch that the row captures', async () => {
    const { log, released, swipe } = renderRow({ onStartShouldSetPanResponderCapture: yes });
    await swipe({ dy: 80 });
    expect(log.names()).toBe('');
    expect(released).toHaveBeenCalledWith(expect.objectContaining({ dy: 80 }));
  });

  test('is pressed only if the finger stays on it', async () => {
    const { log, released, swipe } = renderRow();
    await swipe({ dy: 100 });
    expect(log.of('onPress')).toHaveLength(0);
    fireEvent.layout(screen.root.findOne(Pressable), { width: 300, height: 300 });
    await swipe({ dy: 100 });
    expect(log.of('onPress')).toHaveLength(1);
    expect(released).not.toHaveBeenCalled();
  });
});

test('touch handlers hear it, but not on a view that `pointerEvents` rules out', async () => {
  const [outer, inner] = [eventLog(['onTouchStart', 'onTouchEnd']), eventLog(['onTouchMove'])];
  render(
    <View {...outer.props}>
      <View testID="inner" pointerEvents="none" {...inner.props} />
    </View>,
  );
  await userEvent.swipe(screen.getByTestId('inner'), { dx: 30 });
  expect(
    outer.calls.map(([, { nativeEvent }]) => [nativeEvent.pageX, nativeEvent.touches.length]),
  ).toEqual([
    [0, 1],
    [30, 0],
  ]);
  expect(inner.names()).toBe('');
});

test('a view that unmounts on the way hears no more', async () => {
  const { panHandlers, released } = pan({
    onStartShouldSetPanResponder: yes,
    onPanResponderMove: () => screen.unmount(),
  });
  await userEvent.swipe(render(<View {...panHandlers} />).root, { dx: 30 });
  expect(released).not.toHaveBeenCalled();
});

test.each([
  [undefined, 'expects any of `{ dx, dy, duration }`'],
  [{ x: 5 }, 'but got `x`'],
  [{}, 'needs a `dx` or a `dy`'],
  [{ dx: 5, duration: 0 }, 'must be more than 0'],
])('refuses %j', async (options, message) => {
  await expect(userEvent.swipe(render(<View />).root, options as never)).rejects.toThrow(message);
});
