import { screen, waitFor } from '@testing-library/react-native';
import { useEffect, useState } from 'react';
import { Chip, List, Searchbar } from 'react-native-paper';

import { api, server, type Product } from '../data/app/server';
import { useDebounced } from '../data/app/use-debounced';
import { setUp } from './app/set-up';

function Search() {
  const [text, setText] = useState('');
  const [found, setFound] = useState<Product[]>([]);
  const query = useDebounced(text);
  useEffect(() => void (query ? api.search(query).then(setFound) : setFound([])), [query]);
  return (
    <>
      <Searchbar placeholder="Search" value={text} onChangeText={setText} />
      <Chip onPress={() => setText('malt')}>For brewing</Chip>
      {found.map(({ id, name }) => (
        <List.Item key={id} title={name} />
      ))}
    </>
  );
}

test('asks once the user has stopped typing', async () => {
  const user = await setUp({ Search });
  await user.type(screen.getByPlaceholderText('Search'), 'spelt');
  expect(await screen.findAllByText(/^Spelt/)).toHaveLength(5);
  expect(server.calls).toEqual(['search spelt']);
});

test('searches by a chip', async () => {
  const user = await setUp({ Search });
  await user.press(screen.getByText('For brewing'));
  expect(await screen.findAllByText(/ malt$/)).toHaveLength(6);
  expect(screen.getByPlaceholderText('Search')).toHaveDisplayValue('malt');
});

test('empties the list with the field', async () => {
  const user = await setUp({ Search });
  await user.type(screen.getByPlaceholderText('Search'), 'oat');
  await screen.findByText('Oat bran');
  await user.clear(screen.getByPlaceholderText('Search'));
  await waitFor(() => expect(screen.queryAllByText(/^Oat/).length).toBe(0));
});
