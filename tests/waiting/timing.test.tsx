import {
  fireEvent,
  mockFetch,
  render,
  renderAndWait,
  screen,
  userEvent,
  waitFor,
} from 'furrow/dom';
import { once } from 'node:events';
import { connect, createServer, type AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { useEffect, useState } from 'react';

import { environment, isBrowser, itUnderNode, itWhere } from '../pages';

function After({ wait }: { wait: () => Promise<unknown> }) {
  const [text, setText] = useState('Waiting');
  useEffect(
    () => void wait().then((value) => setText(String((value as string | undefined) ?? 'Done'))),
    [wait],
  );
  return <p role="status">{text}</p>;
}

const timeout = (delay: number) => new Promise((resolve) => setTimeout(resolve, delay));
const settled = async (wait: () => Promise<unknown>, options = {}) =>
  (await renderAndWait(<After wait={wait} />, { settle: options })).getByRole('status');

afterEach(() => jest.useRealTimers());

describe.each([
  ['real', () => {}],
  ['fake', () => jest.useFakeTimers()],
  ['legacy fake', () => jest.useFakeTimers({ legacyFakeTimers: true })],
])('on %s timers', (_, setUp) => {
  beforeEach(() => {
    setUp();
  });

  it.each([1.1 * 10, 1.1 * 100, 0.4, 20.9])('settles a timeout of %p ms', async (delay) => {
    expect(await settled(() => timeout(delay))).toHaveTextContent('Done');
  });

  it('gives up at a limit that is no whole number', async () => {
    mockFetch('/', new Promise(() => {}));
    await expect(settled(() => fetch('/'), { timeout: 1.1 * 100 })).rejects.toThrow('GET /');
  });

  itUnderNode("the sleeps are Node's")(
    'settles a chain of sleeps from node:timers/promises',
    async () => {
      expect(await settled(() => sleep(10).then(() => sleep(10, 'Woke')))).toHaveTextContent(
        'Woke',
      );
    },
  );

  itUnderNode("the sleeps are Node's")(
    'leaves a distant sleep alone, and does not wait out an aborted one',
    async () => {
      const controller = new AbortController();
      const nap = (delay: number) => sleep(delay, 0, { signal: controller.signal }).catch(() => {});
      expect(await settled(() => nap(50_000))).toHaveTextContent('Waiting');
      const aborted = () =>
        Promise.all([nap(500_000), Promise.resolve().then(() => controller.abort())]).then(
          () => 'Aborted',
        );
      expect(await settled(aborted, { timers: 1e6 })).toHaveTextContent('Aborted');
    },
  );

  const join = async (parts: AsyncIterable<unknown>) => {
    let text = '';
    for await (const part of parts)
      text += typeof part === 'string' ? part : String.fromCodePoint(...(part as Uint8Array));
    return text;
  };
  const READS: Record<string, (body: NonNullable<Response['body']>) => Promise<string>> = {
    'for await': (body) => join(body as never),
    pipeThrough: (body) => join(body.pipeThrough(new TextDecoderStream()) as never),
    tee: (body) => join(body.tee()[1] as never),
    async pipeTo(body) {
      let text = '';
      const write = (part: Uint8Array) => void (text += String.fromCodePoint(...part));
      await body.pipeTo(new WritableStream({ write }));
      return text;
    },
  };

  const itWithStreams = itWhere(
    !environment || isBrowser,
    'neither jsdom nor happy-dom has streams',
  );
  for (const how of Object.keys(READS))
    itWithStreams(`settles a streamed body that is read with ${how}`, async () => {
      const parts = ['a', 'b', 'c'];
      // An interval, for which the wait would not otherwise stay.
      const body = new ReadableStream({
        start(controller) {
          const interval = setInterval(() => {
            controller.enqueue(new TextEncoder().encode(parts.shift()));
            if (parts.length > 0) return;
            clearInterval(interval);
            controller.close();
          }, 10);
        },
      });
      mockFetch('/stream', new Response(body));
      const read = async () => READS[how]!((await fetch('/stream')).body!);
      expect(await settled(read)).toHaveTextContent('abc');
    });

  describe('a timeout of no delay', () => {
    it.each<[string, () => Promise<unknown>]>([
      ['userEvent', () => userEvent.click(screen.getByRole('button'))],
      ['waitFor', () => (fireEvent.click(screen.getByRole('button')), waitFor(() => {}))],
    ])('has always run when %s returns', async (_name, click) => {
      let runs = 0;
      const later = () => setTimeout(() => (runs += 1), 0);
      render(<button onClick={() => [later(), Promise.resolve().then(later)]} />);
      for (let clicks = 1; clicks <= 30; clicks += 1) {
        await click();
        expect(runs).toBe(2 * clicks);
      }
    });
  });
});

it('settles although the code sets the system time back', async () => {
  jest.useFakeTimers();
  const travel = () => timeout(5).then(() => jest.setSystemTime(0));
  expect(
    await settled(() => Promise.all([timeout(20), travel()]).then(() => Date.now())),
  ).toHaveTextContent(/^15$/);
});

describe('a long wait on the fake clock', () => {
  const LONG = 13 * 60_000;

  it('does not search again while nothing changes', async () => {
    jest.useFakeTimers();
    render(<After wait={() => timeout(LONG)} />);
    const start = Date.now();
    const isDone = jest.fn((text: string) => text === 'Done');
    await screen.findByText(isDone, {}, { timeout: 2 * LONG });
    expect(Date.now() - start).toBe(LONG);
    expect(isDone.mock.calls.length).toBeLessThan(LONG / 1000);
  });

  it('still asks, at each step, a check that waits for the time itself', async () => {
    jest.useFakeTimers({ now: 0 });
    await waitFor(() => expect(Date.now()).toBeGreaterThan(3000), { timeout: LONG });
    expect(Date.now()).toBe(3050);
  });
});

// A browser has no sockets.
if (!isBrowser)
  describe('an open socket', () => {
    const server = createServer((socket) =>
      socket.on('data', () => void sleep(100).then(() => socket.write('Answer'))),
    );
    let client: ReturnType<typeof connect>;
    beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
    beforeEach(() =>
      once((client = connect((server.address() as AddressInfo).port, '127.0.0.1')), 'connect'),
    );
    afterEach(() => once(client.end(), 'close'));
    afterAll(() => once(server.close(), 'close'));

    it('that is idle lets an hour of fake time pass', async () => {
      client.write('Question');
      await once(client, 'data');
      jest.useFakeTimers();
      render(<After wait={() => timeout(3_600_000)} />);
      expect(await screen.findByText('Done', {}, { timeout: 4e6, interval: 500 })).toBeDefined();
    }, 20_000);

    it('that awaits an answer holds the fake clock to real time', async () => {
      jest.useFakeTimers();
      render(<After wait={() => (client.write('Question'), once(client, 'data'))} />);
      expect(await screen.findByText('Answer')).toBeDefined();
    });
  });
