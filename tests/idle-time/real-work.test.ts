import { execFile } from 'node:child_process';
import * as crypto from 'node:crypto';
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import * as net from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { Worker } from 'node:worker_threads';
import { gunzip, gzip } from 'node:zlib';

import { configure } from 'furrow';

import { HOUR, realTime, sleep } from './real-time';

configure({ skipIdleTime: true });

async function overSocket(place: net.ListenOptions) {
  const server = net.createServer((socket) => setTimeout(() => socket.end('hello'), 30));
  await once(server.listen(place), 'listening');
  const address = server.address()!;
  const start = realTime();
  await text(
    net.connect(typeof address === 'string' ? { path: address } : { ...place, ...address }),
  );
  server.close();
  // Nothing else shows a jump here: the peer's own timer would jump along.
  expect(realTime() - start).toBeGreaterThan(25);
}

const WORK: Record<string, () => Promise<unknown>> = {
  'a file read': () => readFile(__filename),
  'a file stream': () => text(createReadStream(__filename, { highWaterMark: 64 })),
  'a TCP socket': () => overSocket({ host: '127.0.0.1', port: 0 }),
  async 'a Unix socket'() {
    const folder = await mkdtemp(join(tmpdir(), 'furrow-'));
    await overSocket({ path: join(folder, 'socket') });
    await rm(folder, { recursive: true });
  },
  async 'a fetch'() {
    const server = createServer((_request, response) => setTimeout(() => response.end('hi'), 20));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    await (await fetch(`http://127.0.0.1:${(server.address() as net.AddressInfo).port}`)).text();
    server.close();
    server.closeAllConnections();
  },
  'a child process': () => promisify(execFile)(process.execPath, ['-e', '0']),
  'a worker': () => once(new Worker('setTimeout(() => {}, 30)', { eval: true }), 'exit'),
  'a worker that lets the process end'() {
    const worker = new Worker('setTimeout(() => {}, 30)', { eval: true });
    worker.unref();
    return once(worker, 'exit');
  },
  async 'a worker that answers on a port of its own'() {
    const { port1, port2 } = new MessageChannel();
    const code = "require('node:worker_threads').workerData.postMessage('done')";
    new Worker(code, { eval: true, workerData: port2, transferList: [port2 as never] });
    await new Promise((resolve) => (port1.onmessage = resolve));
    port1.close();
  },
  'a key derivation': () => promisify(crypto.pbkdf2)('rye', 'salt', 50_000, 32, 'sha256'),
  'Web Crypto': () => crypto.subtle.digest('SHA-512', new Uint8Array(20_000_000)),
  compression: () => promisify(gzip)(crypto.randomBytes(1_000_000)),
  'compression that fails': () => promisify(gunzip)('no archive').catch(() => {}),
  WebAssembly: () => WebAssembly.compile(new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0])),
  'a blob': () => new Blob([new Uint8Array(5_000_000)]).text(),
  async 'a chain of immediates'() {
    for (let turn = 0; turn < 100; turn += 1) await new Promise(setImmediate);
  },
  async 'a chain of messages'() {
    const { port1, port2 } = new MessageChannel();
    port2.onmessage = () => port2.postMessage('pong');
    for (let turn = 0; turn < 100; turn += 1) {
      port1.postMessage('ping');
      await new Promise((resolve) => (port1.onmessage = resolve));
    }
    port1.close();
  },
};

it.each(Object.keys(WORK))('waits for %s, and then jumps', async (name) => {
  const late = sleep(HOUR).then(() => 'the timer');
  const done = WORK[name]!().then(() => 'the work');

  expect(await Promise.race([late, done])).toBe('the work');
  await late;
});

it('jumps past a port and a server that only listen, and a worker that is set aside', async () => {
  const worker = new Worker('setInterval(() => {}, 1000)', { eval: true });
  worker.unref();
  const { port1 } = new MessageChannel();
  port1.onmessage = () => {};
  const server = net.createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');

  await expect(sleep(HOUR)).resolves.toBeUndefined();
  port1.close();
  server.close();
  await worker.terminate();
});
