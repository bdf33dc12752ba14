import { cleanup, mockFetch, render } from 'furrow/dom';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { useEffect } from 'react';

import { rejection } from '../thrown';

const received: unknown[] = [];
const server = createServer((request, response) => {
  received.push(request.url);
  response.setHeader('connection', 'close').end('real');
});
const url = (path: string) => `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`;
const text = async (path: string, init?: RequestInit) => (await fetch(url(path), init)).text();

/** What reached the server, by the time that it has answered a request of the test's own. */
async function escaped() {
  await sleep(40);
  await text('/marker');
  return received.splice(0).filter((path) => path !== '/marker');
}

beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => once(server.close(), 'close'));

describe('beside a spy', () => {
  it('is back for the next route once an earlier spy is restored', async () => {
    const real = fetch;
    const spy = jest.spyOn(globalThis, 'fetch');
    mockFetch();
    spy.mockRestore();
    mockFetch(url('/a'), 'mocked');
    expect(await text('/a')).toBe('mocked');
    cleanup();
    expect(fetch).toBe(real);
  });

  it('does not bring back a spy that was restored', () => {
    const real = fetch;
    const spy = jest.spyOn(globalThis, 'fetch');
    mockFetch();
    spy.mockRestore();
    cleanup();
    expect(fetch).toBe(real);
  });

  it('leaves a later spy in place', async () => {
    mockFetch();
    const spy = jest.spyOn(globalThis, 'fetch');
    mockFetch(url('/a'), 'mocked');
    expect(await text('/a')).toBe('mocked');
    expect(spy).toHaveBeenCalledTimes(1);
    spy.mockRestore();
  });
});

describe('after clean-up, a chain sends nothing', () => {
  const chain = () =>
    void text('/first')
      .finally(() => text('/second').catch(() => {}))
      .catch(() => {});

  it.each([
    ['a delayed answer', () => mockFetch('*', 'a', { delay: 10 })],
    ['a delayed failure', () => mockFetch('*', { throws: new Error('Down') }, { delay: 10 })],
    [
      'a slow body',
      () =>
        mockFetch(
          '*',
          new Response(
            new ReadableStream({ start: (stream) => sleep(10).then(() => stream.close()) }),
          ),
        ),
    ],
  ])('after %s', async (_, mock) => {
    mock();
    chain();
    await new Promise((resolve) => setImmediate(resolve));
    cleanup();
    expect(await escaped()).toEqual([]);
  });

  it('that an unmount began', async () => {
    function Leaving() {
      useEffect(() => chain, []);
      return null;
    }
    mockFetch('*', 'a');
    render(<Leaving />);
    cleanup();
    expect(await escaped()).toEqual([]);
  });

  describe.each<[string, () => Promise<unknown>]>([
    ['a promise', () => Promise.resolve()],
    ['a timer', () => new Promise((resolve) => setTimeout(resolve, 10))],
    ['a file', () => readFile(__filename)],
  ])('that an unmount begins after it has awaited %s', (_, getToken) => {
    let status: Promise<number>;
    function Lock({ request = false }) {
      useEffect(() => {
        const args = [url('/lock'), { method: 'DELETE' }] as const;
        const release = () => (request ? fetch(new Request(...args)) : fetch(...args));
        return () => void (status = getToken().then(async () => (await release()).status));
      }, [request]);
      return null;
    }

    it.each([false, true])(
      'and gets the answer of its own test (a Request: %s)',
      async (request) => {
        mockFetch('*', 204);
        render(<Lock request={request} />);
        cleanup();
        expect(await escaped()).toEqual([]);
        expect(await status).toBe(204);
      },
    );

    it('by the hand of the test', async () => {
      mockFetch('*', 204);
      render(<Lock />).unmount();
      cleanup();
      expect(await escaped()).toEqual([]);
    });

    it("and leaves the next test's mock alone", async () => {
      mockFetch('*', 204);
      render(<Lock />);
      cleanup();
      const next = mockFetch('*', 500);
      expect(await status).toBe(204);
      expect(next.callHistory.calls()).toEqual([]);
      expect((await fetch(url('/own'))).status).toBe(500);
    });

    it.each([false, true])(
      'through a client that kept the mock (the next test has one too: %s)',
      async (isMockedAgain) => {
        mockFetch('*', 204);
        const client = { fetch };
        const release = async () => (await client.fetch(url('/lock'))).status;
        function Client() {
          useEffect(() => () => void (status = getToken().then(release)), []);
          return null;
        }
        render(<Client />);
        cleanup();
        if (isMockedAgain) mockFetch('*', 500);
        expect(await status).toBe(204);
      },
    );

    it('when no route matches', async () => {
      mockFetch();
      render(<Lock />);
      cleanup();
      expect(await escaped()).toEqual([]);
    });

    describe('and the runner cleans up', () => {
      afterAll(async () => expect([await status, await escaped()]).toEqual([204, []]));

      it('after the test', () => {
        const { callHistory } = mockFetch('*', 204);
        render(<Lock />);
        expect(callHistory.called()).toBe(false);
      });
    });
  });

  describe('that was between two calls as its test returned', () => {
    afterAll(async () => expect(await escaped()).toEqual([]));

    it('with many promise callbacks to go', async () => {
      mockFetch('*', 'a');
      expect(await text('/first')).toBe('a');
      let step = Promise.resolve();
      for (let count = 0; count < 2000; count += 1) step = step.then();
      void step.then(() => text('/second'));
    });
  });
});

it("forgets a test's options", () => {
  const { config } = mockFetch();
  Object.assign(config, { matchPartialBody: true, allowRelativeUrls: false, extra: 1 });
  cleanup();
  expect(mockFetch().config).toMatchObject({ matchPartialBody: false, allowRelativeUrls: true });
  expect(mockFetch().config).not.toHaveProperty('extra');
});

describe('an abort', () => {
  it("rejects with the signal's reason", async () => {
    mockFetch('*', new Promise(() => {}));
    expect((await rejection(text('/', { signal: AbortSignal.timeout(5) }))).name).toBe(
      'TimeoutError',
    );
    expect(await rejection(text('/', { signal: AbortSignal.abort('Mine') }))).toBe('Mine');

    const controller = new AbortController();
    const call = fetch(new Request(url('/'), { signal: controller.signal }));
    controller.abort();
    expect((await rejection(call)).name).toBe('AbortError');
  });

  it.each<[string, (response: Response) => Promise<unknown>]>([
    ['text', (response) => response.text()],
    ['a reader', (response) => response.body!.getReader().read()],
    ['a pipe', (response) => response.body!.pipeTo(new WritableStream())],
  ])('stops a body that is being read by %s', async (_, read) => {
    mockFetch('*', new Response(new ReadableStream(), { status: 201, headers: { a: 'b' } }));
    const controller = new AbortController();
    const response = await fetch(url('/'), { signal: controller.signal });
    expect([response.status, response.headers.get('a'), response.url]).toEqual([
      201,
      'b',
      url('/'),
    ]);
    const reading = read(response);
    controller.abort(new Error('Enough'));
    await expect(reading).rejects.toThrow('Enough');
  });

  it('that never comes leaves the body whole', async () => {
    mockFetch('*', 'whole');
    expect(await text('/', { signal: new AbortController().signal })).toBe('whole');
  });
});
