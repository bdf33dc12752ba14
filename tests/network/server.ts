import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

/** A server on the loopback address for the length of the file, and what has reached it. */
export function serve() {
  const seen = { requests: [] as string[], connections: 0 };
  const server = createServer((request, response) => {
    seen.requests.push(`${request.method} ${request.url}`);
    response.setHeader('access-control-allow-origin', '*').end('real');
  }).on('connection', () => (seen.connections += 1));

  beforeAll(() => new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve)));
  beforeEach(() => void Object.assign(seen, { requests: [], connections: 0 }));
  afterAll(() => server.close().closeAllConnections());

  const url = (path: string, host = '127.0.0.1') =>
    `http://${host}:${(server.address() as AddressInfo).port}${path}`;
  return { seen, url };
}
