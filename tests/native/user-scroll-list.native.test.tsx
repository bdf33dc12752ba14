import fc from 'fast-check';
import { cleanup, fireEvent, render, screen, userEvent } from 'furrow/native';
import { useState } from 'react';
import { FlatList, SectionList, Text } from 'react-native';

const ROW = 100;
const range = (length: number, from = 0) => Array.from({ length }, (_, index) => from + index);
const getItemLayout = (_, index) => ({ index, length: ROW, offset: ROW * index });
const renderItem = ({ item }) => <Text>Row {item}</Text>;
const sizes = (rows: number) => ({
  contentSize: { width: 300, height: rows * ROW },
  layoutMeasurement: { width: 300, height: 4 * ROW },
});

function renderList(count: number, props = {}) {
  const [onEndReached, onViewable] = [jest.fn(), jest.fn()];
  const { root } = render(
    <FlatList
      data={range(count)}
      renderItem={renderItem}
      onEndReached={onEndReached}
      onViewableItemsChanged={onViewable}
      viewabilityConfig={{ itemVisiblePercentThreshold: 50 }}
      {...props}
    />,
  );
  const inView = () => onViewable.mock.lastCall?.[0].viewableItems.map(({ index }) => index);
  return { list: root, onEndReached, inView };
}

describe.each([
  ['with', { getItemLayout }],
  ['without', {}],
])('a list %s getItemLayout', (_, props) => {
  test.each([8, 20, 200])('reaches the end of %i rows, dragged or flung', async (count) => {
    const end = (count - 4) * ROW;
    for (const way of [{ y: end }, { y: end / 2, momentumY: end }]) {
      const { list, onEndReached, inView } = renderList(count, props);
      await userEvent.scrollTo(list, { ...way, ...sizes(count) });

      expect(onEndReached).toHaveBeenCalledTimes(1);
      expect(inView()).toEqual(range(4, count - 4));
      expect(screen.getByText(`Row ${count - 1}`)).toBeVisible();
    }
  });

  test('reports the rows in view after any series of scrolls', async () => {
    const tops = fc.array(fc.integer({ min: 1, max: 50 }), { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(tops, async (rows) => {
      cleanup();
      const { list, onEndReached, inView } = renderList(60, props);
      for (const top of rows) {
        await userEvent.scrollTo(list, { y: top * ROW, ...sizes(60) });
        expect(inView()).toEqual(range(4, top));
      }
      expect(onEndReached).not.toHaveBeenCalled();
    });
    await fc.assert(property, { seed: 15, numRuns: 15 });
  });

  test('loads one page for each scroll to its end', async () => {
    function Feed() {
      const [count, setCount] = useState(20);
      const more = () => setCount(count + 20);
      return (
        <FlatList data={range(count)} renderItem={renderItem} onEndReached={more} {...props} />
      );
    }
    const { root } = render(<Feed />);
    for (const count of [20, 40]) {
      await userEvent.scrollTo(root, { y: (count - 4) * ROW, ...sizes(count) });
      expect(root.findOne(FlatList).props.data).toHaveLength(count + 20);
    }
  });
});

test('a horizontal list reaches its end', async () => {
  const { list, onEndReached, inView } = renderList(30, { horizontal: true });
  await userEvent.scrollTo(list, {
    x: 2800,
    contentSize: { width: 3000, height: 50 },
    layoutMeasurement: { width: 200, height: 50 },
  });
  expect(onEndReached).toHaveBeenCalledTimes(1);
  expect(inView()).toEqual([28, 29]);
});

test('a SectionList reaches its end', async () => {
  const onEndReached = jest.fn();
  const { root } = render(
    <SectionList
      sections={[{ data: range(15) }, { data: range(15, 15) }]}
      renderItem={renderItem}
      renderSectionHeader={() => <Text>Section</Text>}
      onEndReached={onEndReached}
    />,
  );
  await userEvent.scrollTo(root, { y: 28 * ROW, ...sizes(32) });
  expect(onEndReached).toHaveBeenCalledTimes(1);
  expect(screen.getByText('Row 29')).toBeVisible();
});

test('a list keeps the sizes that it was given, by a scroll or by a layout', async () => {
  const { list, onEndReached } = renderList(20);
  fireEvent.layout(list, { width: 300, height: 400 });
  await userEvent.scrollTo(list, { y: 100, contentSize: { width: 300, height: 2000 } });
  await userEvent.scrollTo(list, { y: 1600 });
  expect(onEndReached).toHaveBeenCalledTimes(1);
});

test('rows that the test has laid out keep their places', async () => {
  const { list, inView } = renderList(2);
  const rowView = (index) => screen.getByText(`Row ${index}`).parent!.parent!;
  fireEvent.layout(rowView(0), { height: 1700 });
  fireEvent.layout(rowView(1), { y: 1700, height: 300 });

  await userEvent.scrollTo(list, { y: 1600, ...sizes(20) });
  expect(inView()).toEqual([1]);
  await userEvent.scrollTo(list, { y: 1400 });
  expect(inView()).toEqual([]);
});
