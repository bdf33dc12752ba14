import { cleanup, mockFetch, renderAndWait, unmockFetches } from 'furrow/dom';
import { FetchMock } from 'fetch-mock';

import { Profile } from '../../docs/example/profile';
import { rejection } from '../thrown';

const original = fetch;
const status = async (url: string, method?: string) => (await fetch(url, { method })).status;

describe('set up before each test', () => {
  beforeEach(() => void mockFetch('/users/1', { id: 1, name: 'Rut', status: 'active' }));

  it('answers a component', async () => {
    const { root } = await renderAndWait(<Profile id={1} />);
    expect(root.findOne('input')).toHaveValue('Rut');
  });

  it('gives way to a later mock of the same URL', async () => {
    mockFetch('/users/1', 404);
    expect(await status('/users/1')).toBe(404);
  });
});

it('is a fetch-mock instance, with its fluent methods', async () => {
  const mock = mockFetch('/', 200).get('/users/1', 200).get('/users/2', 404).post('/users', 201);
  expect(mock).toBeInstanceOf(FetchMock);
  expect([await status('/'), await status('/users/2'), await status('/users', 'POST')]).toEqual([
    200, 404, 201,
  ]);
  expect(mock.callHistory.calls().map(({ url }) => url)).toEqual(['/', '/users/2', '/users']);
});

it('has the methods of version 9', async () => {
  const mock = mockFetch('/a', 200).mock('/b', 201).mock('/c', 202);
  expect([await status('/b'), await status('/c')]).toEqual([201, 202]);
  mock.restore();
  expect(fetch).toBe(original);
});

describe('which route answers', () => {
  it('is any, for a wildcard', async () => {
    mockFetch('*', 200);
    expect(await status('https://example.test/x?y=1', 'PUT')).toBe(200);
  });

  it('is a URL rather than a wildcard, in either order', async () => {
    mockFetch('/a', 201).route('*', 200).route('/b', 202);
    expect([await status('/a'), await status('/b'), await status('/c')]).toEqual([201, 202, 200]);
  });

  it('is the one for the method, added after one for any', async () => {
    mockFetch('/a', 200).post('/a', 204);
    expect([await status('/a'), await status('/a', 'POST')]).toEqual([200, 204]);
  });

  it('is the later of two for one method, or for one pattern', async () => {
    mockFetch().get('/a', 200).get('/a', 201).route(/b/, 200).route(/b/, 202);
    expect([await status('/a'), await status('/b')]).toEqual([201, 202]);
  });

  it('is each `once` route in turn, and then the lasting one', async () => {
    mockFetch('/a', 200).once('/a', 500).once('/a', 503);
    expect([await status('/a'), await status('/a'), await status('/a')]).toEqual([500, 503, 200]);
  });
});

it('gives each call a fresh body', async () => {
  mockFetch('/a', { n: 1 }).route('/b', new Response('héllo 👋'));
  for (const _ of [1, 2]) {
    expect(await (await fetch('/a')).json()).toEqual({ n: 1 });
    expect(await (await fetch('/b')).text()).toBe('héllo 👋');
  }
});

it('fails an unmatched call with its method, its URL and the routes, and passes nothing on', async () => {
  const network = jest.spyOn(globalThis, 'fetch').mockResolvedValue(new Response());
  mockFetch('/users/1', 200).post(/\/posts/, 201);
  const { message } = await rejection(fetch('/users/$&', { method: 'delete' }));
  expect(message).toContain('No mocked route matches DELETE /users/$&.');
  expect(message).toContain('- any method /users/1\n- POST /\\/posts/');
  expect(network).not.toHaveBeenCalled();
  unmockFetches();
  network.mockRestore();
});

it("passes on a route's own error, and an abort", async () => {
  mockFetch('/a', { throws: new TypeError('Offline') });
  await expect(fetch('/a')).rejects.toThrow('Offline');
  await expect(fetch('/a', { signal: AbortSignal.abort() })).rejects.toMatchObject({
    name: 'AbortError',
  });
});

describe.each([
  ['restore', () => mockFetch().restore()],
  ['unmockFetches', unmockFetches],
  ['cleanup', cleanup],
])('%s', (_, restore) => {
  it('clears routes and history, puts fetch back, and can be repeated', async () => {
    mockFetch('/a', 200).sticky('/b', 200).catch(500);
    await fetch('/a');
    restore();
    restore();
    expect(fetch).toBe(original);
    expect(mockFetch().callHistory.calls()).toEqual([]);
    await expect(fetch('/b')).rejects.toThrow('There are no routes.');
  });
});

it('mocks again when a restored instance gets a route', async () => {
  const mock = mockFetch('/a', 200).restore();
  mock.get('/b', 201);
  expect(await status('/b')).toBe(201);
});

it('can be spied on, and survives the spy being restored after it', async () => {
  const earlier = jest.fn(async () => new Response(null, { status: 299 }));
  globalThis.fetch = earlier;
  mockFetch('/a', 200);
  const spy = jest.spyOn(globalThis, 'fetch');
  expect(await status('/a')).toBe(200);
  expect(spy).toHaveBeenCalledTimes(1);

  unmockFetches();
  spy.mockRestore();
  expect(await status('/a')).toBe(299);
  globalThis.fetch = original;
});

it('filters the history by a relative URL, and in every other way', async () => {
  const { callHistory } = mockFetch('/a', 200, 'first').post('/b', 200);
  await fetch('/a');
  await fetch('/b', { method: 'POST' });

  const urls = (...filter: Parameters<typeof callHistory.calls>) =>
    callHistory.calls(...filter).map(({ url }) => url);
  expect(callHistory.called('/c')).toBe(false);
  expect(callHistory.lastCall('/a')?.url).toBe('/a');
  expect([urls('/b', { method: 'POST' }), urls({ url: '/b' }), urls(/b/)]).toEqual(
    Array(3).fill(['/b']),
  );
  expect([urls('first'), urls('matched'), urls(false)]).toEqual([['/a'], ['/a', '/b'], []]);
});

it.each(['hardReset', 'unmockGlobal', 'restore'] as const)('mocks again after %s', async (end) => {
  const mock = mockFetch('/a', 200)[end]();
  expect(fetch).toBe(original);
  mock.get('/b', 201);
  expect(await status('/b')).toBe(201);

  mock[end]().catch(202);
  expect(await status('/c')).toBe(202);
  cleanup();
  expect(fetch).toBe(original);
});

it('lets a later mock of an equal pattern answer every method', async () => {
  mockFetch().get(/users/, 200).route(/users/, 404);
  expect(await status('/users')).toBe(404);
});
