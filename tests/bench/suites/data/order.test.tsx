import { act, screen } from '@testing-library/react';
import useSWR, { SWRConfig } from 'swr';

import { api, server } from './app/server';
import { setUp, sleep } from './app/set-up';

const refreshInterval = (state?: string) => (state === 'Delivered' ? 0 : 200);

function Tracker() {
  const { data, error, mutate } = useSWR('order', api.order, { refreshInterval });
  return (
    <section aria-label="Order">
      <p role="status">{error ? 'Offline' : (data ?? 'Loading')}</p>
      <button onClick={() => mutate()}>Refresh</button>
    </section>
  );
}

const options = {
  provider: () => new Map(),
  dedupingInterval: 0,
  onErrorRetry: (_error, _key, _config, retry, attempt) =>
    void setTimeout(() => retry(attempt), 150),
};

const track = () =>
  setUp(
    <SWRConfig value={options}>
      <Tracker />
    </SWRConfig>,
  );

test('follows an order to the door', async () => {
  track();
  for (const state of ['Packing', 'On its way', 'Delivered']) {
    expect(await screen.findByText(state)).toBeVisible();
  }
});

test('stops asking once it is there', async () => {
  track();
  await screen.findByText('Delivered');
  await act(() => sleep(300));
  const asked = server.calls.length;
  await act(() => sleep(300));
  expect(server.calls).toHaveLength(asked);
});

test('comes back after a failure', async () => {
  server.failures = 2;
  track();
  await screen.findByText('Offline');
  expect(await screen.findByText('Packing')).toBeVisible();
});

test('refreshes on request', async () => {
  server.orderChecks = 2;
  const user = track();
  await screen.findByText('Delivered');
  server.failures = 1;
  await user.click(screen.getByRole('button', { name: 'Refresh' }));
  expect(await screen.findByText('Offline')).toBeVisible();
  await screen.findByText('Delivered');
});
