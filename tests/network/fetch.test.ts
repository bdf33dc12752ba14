import { cleanup, configure, mockFetch, resetToDefaults } from 'furrow';
import { Agent, get } from 'node:http';

import { rejection } from '../thrown';
import { serve } from './server';

const keptFetch = fetch;
configure({ network: false });
const { seen, url } = serve();

afterEach(() => configure({ network: false }));

it('refuses a call with its method and URL, and makes no connection', async () => {
  await expect(fetch(url('/a?b=é'), { method: 'delete' })).rejects.toThrow(
    `Refused DELETE ${url('/a?b=é')}: nothing mocks it`,
  );
  await expect(fetch(new Request(url('/b', 'localhost'), { method: 'PUT' }))).rejects.toThrow(
    `Refused PUT ${url('/b', 'localhost')}`,
  );
  await expect(fetch(url('/c').replace('http', 'https'))).rejects.toThrow('Refused GET https:');
  await expect(fetch('/relative')).rejects.toThrow('Refused GET /relative');
  expect(seen).toEqual({ requests: [], connections: 0 });
});

it('looks no name up', async () => {
  const dns = require('node:dns') as typeof import('node:dns');
  const lookup = jest.spyOn(dns, 'lookup').mockImplementation((...args: unknown[]) => {
    (args.at(-1) as (error: Error) => void)(new Error('Looked up'));
  });
  await expect(fetch(url('/', 'shop.test'))).rejects.toThrow('Refused GET http://shop.test');
  expect(lookup).not.toHaveBeenCalled();
  lookup.mockRestore();
});

it('refuses a client that kept `fetch` from before', async () => {
  const { cause } = await rejection(keptFetch(url('/kept'), { method: 'POST' }));
  expect((cause as Error).message).toContain(`Refused POST ${url('/kept')}`);
  expect(seen.requests).toEqual([]);
});

it('uses no connection that was kept from before', async () => {
  resetToDefaults();
  expect(await (await fetch(url('/allowed'))).text()).toBe('real');
  await new Promise((resolve) => setTimeout(resolve, 5));
  configure({ network: false });
  await expect(fetch(url('/refused'))).rejects.toThrow('Refused GET');
  expect(seen.requests).toEqual(['GET /allowed']);
});

it('holds for a polyfill of `fetch` that has kept a connection of `node:http`', async () => {
  const agent = new Agent({ keepAlive: true });
  const polyfill = (address: string) =>
    new Promise((resolve, reject) => {
      get(address, { agent }, (response) => response.resume().on('end', resolve)).on(
        'error',
        reject,
      );
    });
  resetToDefaults();
  globalThis.fetch = polyfill as typeof fetch;
  try {
    await fetch(url('/allowed'));
    configure({ network: false });
    await expect(fetch(url('/refused'))).rejects.toThrow('Refused GET');
    expect(seen.requests).toEqual(['GET /allowed']);
  } finally {
    resetToDefaults();
    globalThis.fetch = keptFetch;
    agent.destroy();
  }
});

it('lets `mockFetch` answer, and holds after it', async () => {
  mockFetch(url('/a'), 'mocked').spy(url('/passed-on'));
  expect(await (await fetch(url('/a'))).text()).toBe('mocked');
  await expect(fetch(url('/passed-on'))).rejects.toThrow('Refused GET');
  cleanup();
  await expect(fetch(url('/a'))).rejects.toThrow('Refused GET');
});

it('leaves a spy, other errors and URLs that need no network as they are', async () => {
  const spy = jest.spyOn(globalThis, 'fetch');
  configure({ network: false });
  expect(fetch).toBe(spy);
  expect(await (await fetch('data:,here')).text()).toBe('here');
  expect(await rejection(fetch(url('/'), { signal: AbortSignal.abort('Mine') }))).toBe('Mine');
  spy.mockRestore();
});

it("leaves the test's other connections alone", async () => {
  await new Promise((resolve) => get(url('/http'), { agent: false }, resolve));
  expect(seen.requests).toEqual(['GET /http']);
});

describe('between tests', () => {
  const expectRefusal = () => expect(fetch(url('/hook'))).rejects.toThrow('Refused GET');
  beforeAll(expectRefusal);
  afterAll(expectRefusal);

  it('too', () => expect(seen.requests).toEqual([]));
});

it('takes only a boolean', () => {
  expect(() => configure({ network: 'off' as never })).toThrow('`network` must be a boolean');
});
