/** What native views do of their own accord, and for a ref. */
import * as face from 'furrow/compat/rntl/pure';
import { act, fireEvent, render, screen, userEvent } from 'furrow/native';
import { createRef, useEffect, useLayoutEffect, useRef, useState } from 'react';
import {
  FlatList,
  Modal,
  ScrollView,
  SectionList,
  Text,
  TextInput,
  TouchableOpacity,
  View,
} from 'react-native';

import { eventLog, SCROLL_HANDLERS } from './event-log';

beforeEach(() => jest.useFakeTimers());

test('a modal calls `onShow` each time it opens, once its content is there', () => {
  const onShow = jest.fn();
  function Rename({ visible = false, title = '' }) {
    const input = useRef<TextInput>(null);
    return (
      <Modal visible={visible} onShow={() => onShow(input.current?.focus())}>
        <TextInput ref={input} placeholder="Name" aria-label={title} />
      </Modal>
    );
  }
  const { update } = render(<Rename />);
  expect(onShow).not.toHaveBeenCalled();
  update({ visible: true });
  expect(screen.getByPlaceholderText('Name')).toHaveFocus();
  for (const props of [{ title: 'New' }, { visible: false }, { visible: true }]) update(props);
  expect(onShow).toHaveBeenCalledTimes(2);
});

describe('measuring', () => {
  test('calls back with the layouts that the test gave, less what has scrolled', async () => {
    const [page, box, callback] = [createRef<ScrollView>(), createRef<View>(), jest.fn()];
    render(
      <ScrollView ref={page} testID="page">
        <View ref={box} testID="box" />
      </ScrollView>,
    );
    box.current?.measure(callback);
    expect(callback).not.toHaveBeenCalled();

    fireEvent.layout(screen.getByTestId('page'), { x: 5, y: 100, width: 300, height: 400 });
    fireEvent.layout(screen.getByTestId('box'), { x: 10, y: 70, width: 30, height: 40 });
    await userEvent.scrollTo(screen.getByTestId('page'), { y: 50 });
    box.current?.measure(callback);
    box.current?.measureInWindow(callback);
    box.current?.measureLayout(page.current as never, callback);
    expect(callback.mock.calls).toEqual([
      [10, 70, 30, 40, 15, 120],
      [15, 120, 30, 40],
      [10, 70, 30, 40],
    ]);
    expect(box.current?.measureInWindow).toHaveBeenCalledWith(callback);
  });

  test('works inside `onLayout`, for a ref that came late', () => {
    function Tip({ hasRef = false }) {
      const [ref, [width, setWidth]] = [useRef<View>(null), useState(0)];
      const measure = () => ref.current?.measureInWindow((_x, _y, given) => setWidth(given));
      return (
        <View ref={hasRef ? ref : null} onLayout={measure}>
          <Text>{width}</Text>
        </View>
      );
    }
    const { root, update } = render(<Tip />);
    update({ hasRef: true });
    fireEvent.layout(root, { width: 120 });
    expect(root).toHaveTextContent('120');
  });

  test("`mockRef` reaches a View by its first effect, and leaves React Native's own refs working", async () => {
    class Box {
      measure(callback: (...numbers: number[]) => void) {
        callback(0, 0, 80, 20, 0, 0);
      }
    }
    function Badge() {
      const [ref, [width, setWidth]] = [useRef<View>(null), useState(0)];
      useLayoutEffect(() => ref.current?.measure((_x, _y, given) => setWidth(given)), []);
      return (
        <View ref={ref}>
          <TouchableOpacity onPress={() => setWidth(1)}>
            <Text>{width}</Text>
          </TouchableOpacity>
        </View>
      );
    }
    render(<Badge />, { mockRef: ({ type }) => (type === 'View' ? new Box() : null) });
    await userEvent.press(screen.getByText('80'));
    expect(screen.getByText('1')).toBeVisible();
  });
});

describe('a scroll that code asks for', () => {
  const data = Array.from({ length: 500 }, (_, index) => `Row ${index}`);
  const rows = {
    getItemLayout: (_: unknown, index: number) => ({ index, length: 50, offset: 50 * index }),
    renderItem: ({ item }: { item: string }) => <Text>{item}</Text>,
    keyExtractor: String,
    windowSize: 3,
  };

  test.each([false, true])(
    'brings a row in, and back, in a list that is horizontal: %p',
    (horizontal) => {
      const list = createRef<FlatList>();
      render(<FlatList ref={list} data={data} {...rows} horizontal={horizontal} />);
      list.current?.scrollToIndex({ index: 300 });
      expect(screen.getByText('Row 300')).toBeVisible();
      expect(screen.queryByText('Row 100')).toBeNull();

      act(() => list.current?.scrollToIndex({ index: 100, animated: false }));
      expect(screen.getByText('Row 100')).toBeVisible();
      expect(screen.queryByText('Row 300')).toBeNull();
    },
  );

  test('works from a first effect, and in a list of sections', () => {
    function Index() {
      const list = useRef<SectionList>(null);
      useEffect(() => list.current?.scrollToLocation({ sectionIndex: 1, itemIndex: 1 }), []);
      return <SectionList ref={list} sections={[{ data }, { data: ['Last'] }]} {...rows} />;
    }
    render(<Index />);
    expect(screen.getByText('Last')).toBeVisible();
  });

  test('stops at the end of a list that has a size, which then knows what is in view', () => {
    const [list, onEndReached, onViewable] = [createRef<FlatList>(), jest.fn(), jest.fn()];
    const { root } = render(
      <FlatList
        ref={list}
        data={data}
        {...rows}
        onEndReached={onEndReached}
        onViewableItemsChanged={onViewable}
      />,
    );
    fireEvent.layout(root, { width: 300, height: 100 });
    list.current?.scrollToIndex({ index: 499 });
    act(() => jest.runOnlyPendingTimers());
    expect(onViewable.mock.lastCall[0].viewableItems.map(({ index }) => index)).toEqual([498, 499]);
    expect(onEndReached).toHaveBeenCalledTimes(1);
  });

  test('comes to rest in a list that follows its own end', () => {
    const list = createRef<FlatList>();
    render(
      <FlatList
        ref={list}
        data={data}
        {...rows}
        onContentSizeChange={() => list.current?.scrollToEnd()}
      />,
    );
    list.current?.scrollToIndex({ index: 200 });
    expect(screen.getByText('Row 200')).toBeVisible();
  });

  test('sends a plain view its events, unless it is there already', () => {
    const [view, log] = [createRef<ScrollView>(), eventLog(SCROLL_HANDLERS)];
    render(<ScrollView ref={view} {...log.props} />);
    for (const to of [{ y: 0 }, { y: 40 }, { y: 40 }, { y: -5, animated: false }])
      view.current?.scrollTo(to);
    expect(log.names()).toBe('onScroll onMomentumScrollEnd onScroll');
    expect(log.of('onScroll').map(({ nativeEvent }) => nativeEvent.contentOffset.y)).toEqual([
      40, 0,
    ]);
  });
});

test('on the RNTL face, views do nothing of their own', () => {
  const [view, handler] = [createRef<ScrollView>(), jest.fn()];
  face.render(
    <Modal onShow={handler}>
      <ScrollView ref={view} onScroll={handler} />
    </Modal>,
  );
  view.current?.scrollTo({ y: 40 });
  expect(handler).not.toHaveBeenCalled();
});

test('a view that is gone cannot be measured', () => {
  const ref = createRef<View>();
  const { unmount } = render(<View ref={ref} testID="card" />);
  fireEvent.layout(screen.getByTestId('card'), { width: 5, height: 5 });
  const [view, callback] = [ref.current!, jest.fn()];
  view.measureInWindow(callback);
  unmount();
  view.measureInWindow(callback);
  expect(callback.mock.calls).toEqual([[0, 0, 5, 5]]);
});
