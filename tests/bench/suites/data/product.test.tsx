import { useSuspenseQuery } from '@tanstack/react-query';
import { screen } from '@testing-library/react';
import { Suspense, useState } from 'react';

import { api, server } from './app/server';
import { setUp } from './app/set-up';

function Product({ id }: { id: number }) {
  const { data } = useSuspenseQuery({ queryKey: ['product', id], queryFn: () => api.product(id) });
  return <h2>{data.name}</h2>;
}

function Browser() {
  const [id, setId] = useState(1);
  return (
    <>
      <button onClick={() => setId(id - 1)}>Back</button>
      <button onClick={() => setId(id + 1)}>Next</button>
      <Suspense key={id} fallback={<progress />}>
        <Product id={id} />
      </Suspense>
    </>
  );
}

test('shows progress, then the product', async () => {
  setUp(<Browser />);
  expect(screen.getByRole('progressbar')).toBeVisible();
  expect(await screen.findByRole('heading')).toHaveTextContent('Rye flour');
});

test('goes back to a product with no wait', async () => {
  const user = setUp(<Browser />);
  await screen.findByText('Rye flour');
  await user.click(screen.getByRole('button', { name: 'Next' }));
  await screen.findByText('Rye flakes');
  await user.click(screen.getByRole('button', { name: 'Back' }));
  expect(screen.getByRole('heading')).toHaveTextContent('Rye flour');
});

test('keeps showing progress through failures', async () => {
  server.failures = 2;
  setUp(<Browser />);
  expect(await screen.findByRole('heading')).toHaveTextContent('Rye flour');
  expect(server.calls).toHaveLength(3);
});
