import { useQuery } from '@tanstack/react-query';
import { screen, waitFor } from '@testing-library/react';
import { useState } from 'react';

import { api, server } from './app/server';
import { setUp } from './app/set-up';
import { useDebounced } from './app/use-debounced';

function Search() {
  const [text, setText] = useState('');
  const query = useDebounced(text);
  const { data } = useQuery({
    queryKey: ['search', query],
    queryFn: () => api.search(query),
    enabled: query !== '',
  });
  return (
    <>
      <input
        type="search"
        aria-label="Search"
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      {data?.length === 0 && <p>Nothing found</p>}
      <ul>
        {data?.map(({ id, name }) => (
          <li key={id}>{name}</li>
        ))}
      </ul>
    </>
  );
}

test('asks once the user has stopped typing', async () => {
  const user = setUp(<Search />);
  await user.type(screen.getByRole('searchbox'), 'barley');
  expect(await screen.findAllByRole('listitem')).toHaveLength(5);
  expect(server.calls).toEqual(['search barley']);
});

test('narrows the list', async () => {
  const user = setUp(<Search />);
  await user.type(screen.getByRole('searchbox'), 'oat');
  await screen.findByText('Oat malt');
  await user.keyboard(' br');
  await waitFor(() => expect(screen.getAllByRole('listitem')).toHaveLength(2));
});

test('says when there is nothing', async () => {
  const user = setUp(<Search />);
  await user.type(screen.getByRole('searchbox'), 'quinoa');
  expect(await screen.findByText('Nothing found')).toBeVisible();
});

test('empties the list with the field', async () => {
  const user = setUp(<Search />);
  await user.type(screen.getByRole('searchbox'), 'rye');
  await screen.findByText('Rye bread');
  await user.clear(screen.getByRole('searchbox'));
  await waitFor(() => expect(screen.queryByRole('listitem')).toBeNull());
});

test('asks again after a failure', async () => {
  server.failures = 1;
  const user = setUp(<Search />);
  await user.type(screen.getByRole('searchbox'), 'malt');
  expect(await screen.findAllByRole('listitem')).toHaveLength(6);
});
