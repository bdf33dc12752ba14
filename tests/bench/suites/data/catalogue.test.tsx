import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { screen, within } from '@testing-library/react';
import { useState } from 'react';

import { api, server } from './app/server';
import { setUp } from './app/set-up';

function Catalogue() {
  const [page, setPage] = useState(0);
  const { data, error, refetch } = useQuery({
    queryKey: ['page', page],
    queryFn: () => api.page(page),
    placeholderData: keepPreviousData,
  });
  if (error) {
    return (
      <p role="alert">
        {error.message} <button onClick={() => refetch()}>Try again</button>
      </p>
    );
  }
  if (!data) return <p>Loading</p>;
  return (
    <>
      <table>
        <tbody>
          {data.map(({ id, name, price }) => (
            <tr key={id}>
              <th scope="row">{name}</th>
              <td>€{price}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <button disabled={page === 2} onClick={() => setPage(page + 1)}>
        Next
      </button>
    </>
  );
}

test('lists the first page', async () => {
  setUp(<Catalogue />);
  expect(screen.getByText('Loading')).toBeInTheDocument();
  const row = await screen.findByRole('row', { name: /Rye malt/ });
  expect(within(row).getByRole('cell')).toHaveTextContent('€5');
});

test('pages to the end', async () => {
  const user = setUp(<Catalogue />);
  await user.click(await screen.findByRole('button', { name: 'Next' }));
  await screen.findByText('Spelt flour');
  await user.click(screen.getByRole('button', { name: 'Next' }));
  await screen.findByText('Oat flour');
  expect(screen.getByRole('button', { name: 'Next' })).toBeDisabled();
});

test.each([1, 2])('gets over %i failures', async (failures) => {
  server.failures = failures;
  setUp(<Catalogue />);
  expect(await screen.findAllByRole('row')).toHaveLength(10);
  expect(server.calls).toHaveLength(failures + 1);
});

test('gives up after three, and lets the user try again', async () => {
  server.failures = 3;
  const user = setUp(<Catalogue />);
  expect(await screen.findByRole('alert')).toHaveTextContent('The server is busy');
  await user.click(screen.getByRole('button', { name: 'Try again' }));
  expect(await screen.findByRole('table')).toBeVisible();
});
