/** Code gets as far by the end of `callHistory.flush` as it does with fetch-mock itself. */
import fetchMock, { type FetchMock } from 'fetch-mock';
import { mockFetch } from 'furrow';

const ADDRESS = 'http://127.0.0.1/user';

const LOADERS: Record<string, (send: typeof fetch) => Promise<unknown>> = {
  'a response': (send) => send(ADDRESS),
  'a body': async (send) => (await send(ADDRESS)).json(),
  'a body, by callbacks': (send) => send(ADDRESS).then((response) => response.text()),
  'a clone': async (send) => (await send(ADDRESS)).clone().json(),
  'a body, with a signal': async (send) =>
    (await send(ADDRESS, { signal: new AbortController().signal })).json(),
  'two calls in a row': (send) => send(ADDRESS).then(() => send(ADDRESS)),
};

/** How many steps past its data the code has come, or -1 if it does not have that. */
async function progress(mock: FetchMock, load: () => Promise<unknown>, withBodies: boolean) {
  let steps = -1;
  mock.route(ADDRESS, { name: 'Ada' }, { delay: 2 });
  const done = (async () => {
    await load();
    for (steps = 0; steps < 20; steps += 1) await Promise.resolve();
  })();
  await mock.callHistory.flush(withBodies);
  const reached = steps;
  await done;
  return reached;
}

describe.each([true, false])('flush(%s)', (withBodies) => {
  it.each(Object.entries(LOADERS))('after %s', async (_, load) => {
    const real = fetchMock.createInstance();
    const expected = await progress(real, () => load(real.fetchHandler), withBodies);
    expect(await progress(mockFetch(), () => load(fetch), withBodies)).toBe(expected);
  });
});

it('gives the code its data', async () => {
  const { callHistory } = mockFetch(ADDRESS, { name: 'Ada' });
  let user: unknown;
  void (async () => (user = await (await fetch(ADDRESS)).json()))();
  await callHistory.flush(true);
  expect(user).toEqual({ name: 'Ada' });
});
