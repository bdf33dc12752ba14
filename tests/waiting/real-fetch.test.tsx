import { renderAndWait } from 'furrow/dom';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { useEffect, useState } from 'react';

const server = createServer((request, response) => {
  response.setHeader('connection', 'close');
  response.write('slow ');
  if (request.url !== '/endless') void sleep(20).then(() => response.end('body'));
});
const url = (path: string) => `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`;

beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterEach(() => {
  jest.useRealTimers();
  server.closeAllConnections();
});
afterAll(() => once(server.close(), 'close'));

function Loader({ path, read }: { path: string; read: (response: Response) => Promise<string> }) {
  const [text, setText] = useState('loading');
  useEffect(
    () =>
      void fetch(url(path))
        .then(read)
        .then(setText, () => {}),
    [path, read],
  );
  return text;
}

async function readStream({ body }: Response) {
  const reader = body!.getReader();
  let text = '';
  for (let part = await reader.read(); !part.done; part = await reader.read())
    text += Buffer.from(part.value).toString();
  return text;
}

describe.each([
  ['real', () => {}],
  ['fake', () => jest.useFakeTimers()],
])('with %s timers', (_, setUp) => {
  it.each([
    ['text', (response: Response) => response.text()],
    ['a clone', (response: Response) => response.clone().text()],
    ['a reader', readStream],
  ])('waits for a server, and for its body read by %s', async (_name, read) => {
    setUp();
    expect((await renderAndWait(<Loader path="/" read={read} />)).toJSON()).toBe('slow body');
  });
});

it('names a body that never ends', async () => {
  const loader = <Loader path="/endless" read={(response) => response.text()} />;
  await expect(renderAndWait(loader, { settle: { timeout: 500 } })).rejects.toThrow(
    `- the body of GET ${url('/endless')}`,
  );
});
