import { fireEvent, render, screen, userEvent } from 'furrow/native';
import { ScrollView, View } from 'react-native';

import { eventLog, SCROLL_HANDLERS } from './event-log';

function renderView(props = {}) {
  const log = eventLog(SCROLL_HANDLERS);
  render(<ScrollView testID="view" {...log.props} {...props} />);
  const path = (axis) =>
    log.calls.slice(1).map(([name, event]) => `${name} ${event.nativeEvent.contentOffset[axis]}`);
  return { log, path, view: screen.getByTestId('view') };
}

test('a scroll drags, and then glides', async () => {
  const { log, path, view } = renderView();
  const contentSize = { width: 300, height: 900 };
  await userEvent.scrollTo(view, { y: 100, momentumY: 180, contentSize });

  expect(log.calls[0]).toEqual(['onContentSizeChange', 300, 900]);
  expect(log.of('onScroll')[0].nativeEvent.contentSize).toEqual(contentSize);
  expect(path('y')).toEqual([
    'onScrollBeginDrag 0',
    ...[25, 50, 75].map((y) => `onScroll ${y}`),
    'onScrollEndDrag 100',
    'onMomentumScrollBegin 100',
    ...[140, 160, 170, 180].map((y) => `onScroll ${y}`),
    'onMomentumScrollEnd 180',
  ]);
});

test('a drag with no glide sends a scroll at its target', async () => {
  const { path, view } = renderView();
  await userEvent.scrollTo(view, { y: 100 });

  expect(path('y')).toEqual([
    'onScrollBeginDrag 0',
    ...[25, 50, 75, 100].map((y) => `onScroll ${y}`),
    'onScrollEndDrag 100',
  ]);
});

test('a scroll starts where the last one ended', async () => {
  const { log, view } = renderView({ horizontal: true });
  await userEvent.scrollTo(view, { x: 40 });
  await userEvent.scrollTo(view, { x: 0 });
  fireEvent.scroll(view, { nativeEvent: { contentOffset: { x: 70 } } });
  await userEvent.scrollTo(view, { x: 0 });

  const starts = log.of('onScrollBeginDrag').map(({ nativeEvent }) => nativeEvent.contentOffset.x);
  expect(starts).toEqual([0, 40, 70]);
});

test('a view with scrolling turned off stays put', async () => {
  const { log, view } = renderView({ scrollEnabled: false });
  await userEvent.scrollTo(view, { y: 100 });
  expect(log.names()).toBe('');
});

test('a wrong axis, offset or target says so', async () => {
  const { view } = renderView();
  await expect(userEvent.scrollTo(view, { x: 0 })).rejects.toThrow(
    '`scrollTo` got `x`, but this ScrollView is vertical. Use `y` and `momentumY`.',
  );
  await expect(userEvent.scrollTo(view, { y: NaN })).rejects.toThrow('`y` must be a finite number');
  await expect(userEvent.scrollTo(view, 100 as never)).rejects.toThrow('such as `{ y: 100 }`');

  const row = renderView({ horizontal: true }).view;
  await expect(userEvent.scrollTo(row, { momentumY: 5 })).rejects.toThrow('is horizontal');
  await expect(userEvent.scrollTo(render(<View />).root, { y: 1 })).rejects.toThrow(
    'works on a ScrollView',
  );
});
