import { fireEvent, mockFetch, renderAndWait, screen, userEvent } from 'furrow/native';
import { useEffect, useState } from 'react';
import { FlatList, Pressable, Text } from 'react-native';

const ROW = 50;
const page = (first) => Array.from({ length: 40 }, (_, index) => `Row ${first + index}`);

function Feed() {
  const [rows, setRows] = useState<string[]>([]);
  const [chosen, setChosen] = useState<string>();
  const load = async (before: string[]) => {
    const response = await fetch(`/rows/${before.length}`);
    setRows([...before, ...((await response.json()) as string[])]);
  };
  useEffect(() => void load([]), []);

  return (
    <FlatList
      testID="feed"
      data={rows}
      extraData={chosen}
      windowSize={3}
      refreshing={false}
      onRefresh={() => load([])}
      onEndReached={() => rows.length === 40 && load(rows)}
      getItemLayout={(_, index) => ({ index, length: ROW, offset: ROW * index })}
      renderItem={({ item }) => (
        <Pressable role="button" aria-selected={item === chosen} onPress={() => setChosen(item)}>
          <Text>{item}</Text>
        </Pressable>
      )}
    />
  );
}

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

test('a FlatList renders rows as they scroll in, loads more at its end, and refreshes', async () => {
  const api = mockFetch('/rows/0', page(0)).get('/rows/40', page(40));
  await renderAndWait(<Feed />);
  const feed = screen.getByTestId('feed');
  expect(screen.getAllByRole('button')).toHaveLength(10);

  const scrollTo = (y, rows) =>
    userEvent.scrollTo(feed, {
      y,
      momentumY: y,
      contentSize: { width: 300, height: rows * ROW },
      layoutMeasurement: { width: 300, height: 400 },
    });
  await scrollTo(1600, 40);
  await userEvent.press(await screen.findByText('Row 39'));
  expect(screen.getByRole('button', { selected: true })).toHaveAccessibleName('Row 39');

  await scrollTo(3600, 80);
  expect(await screen.findByText('Row 79')).toBeVisible();
  expect(screen.queryByText('Row 39')).toBeNull();

  api.get('/rows/0', ['Fresh']);
  await fireEvent(feed, 'refresh');
  expect(screen.getByRole('button')).toHaveTextContent('Fresh');
});
