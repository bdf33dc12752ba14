import { screen } from '@testing-library/react-native';
import { useEffect, useState } from 'react';
import { FlatList } from 'react-native';
import { Button, Card, List } from 'react-native-paper';

import { api, type Product } from '../data/app/server';
import { setUp } from './app/set-up';

function Catalogue({ navigation }) {
  const [page, setPage] = useState(0);
  const [products, setProducts] = useState<Product[]>([]);
  useEffect(() => void api.page(page).then(setProducts), [page]);
  return (
    <FlatList
      data={products}
      renderItem={({ item }) => (
        <List.Item title={item.name} onPress={() => navigation.push('Details', item)} />
      )}
      ListFooterComponent={<Button onPress={() => setPage(page + 1)}>More</Button>}
    />
  );
}

const Details = ({ navigation, route }) => (
  <Card>
    <Card.Title title={`€${route.params.price} a kilo`} />
    <Card.Actions>
      <Button onPress={() => navigation.goBack()}>Close</Button>
    </Card.Actions>
  </Card>
);

test('lists products, page by page', async () => {
  const user = await setUp({ Catalogue, Details });
  expect(await screen.findAllByText(/^Rye/)).toHaveLength(5);
  await user.press(screen.getByRole('button', { name: 'More' }));
  expect(await screen.findByText('Millet bran')).toBeOnTheScreen();
});

test('opens a product', async () => {
  const user = await setUp({ Catalogue, Details });
  await user.press(await screen.findByText('Rye malt'));
  expect(await screen.findByText('€5 a kilo')).toBeOnTheScreen();
  expect(screen.queryByText('Rye malt')).toBeNull();
});

test('comes back to the list', async () => {
  const user = await setUp({ Catalogue, Details });
  await user.press(await screen.findByText('Barley flour'));
  await user.press(await screen.findByRole('button', { name: 'Close' }));
  expect(await screen.findByText('Barley flour')).toBeOnTheScreen();
});
