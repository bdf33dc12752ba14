/** What holds on every page. */
import { configure } from 'furrow';

import { serve } from './server';

configure({ network: false });
const { seen, url } = serve();

let logged: jest.SpyInstance;
beforeEach(() => void (logged = jest.spyOn(console, 'error').mockImplementation(() => {})));
afterEach(() => logged.mockRestore());

function send(method: string, address: string): Promise<string> {
  return new Promise((resolve) => {
    const xhr = new XMLHttpRequest();
    xhr.open(method, address);
    for (const type of ['load', 'error']) xhr.addEventListener(type, () => resolve(type));
    xhr.send();
  });
}

it('refuses a request as a network error, and logs its method and URL', async () => {
  expect(await send('post', url('/a'))).toBe('error');
  expect(String(logged.mock.calls)).toContain(`Refused POST ${url('/a')}`);
  expect(seen).toEqual({ requests: [], connections: 0 });
});

it('refuses a synchronous request', () => {
  expect(() => {
    const xhr = new XMLHttpRequest();
    xhr.open('GET', url('/a'), false);
    xhr.send();
  }).toThrow(`Refused GET ${url('/a')}`);
});

it('sends while the network is on, and then uses no connection from that time', async () => {
  configure({ network: true });
  expect(await send('GET', url('/allowed'))).toBe('load');
  await new Promise((resolve) => setTimeout(resolve, 5));
  configure({ network: false });
  expect(await send('GET', url('/refused'))).toBe('error');
  expect(seen.requests.at(-1)).toBe('GET /allowed');
});

it.each(['error', 'readystatechange', 'loadend'])(
  'refuses a retry with the same object, from its `%s` listener',
  async (type) => {
    const xhr = new XMLHttpRequest();
    const paths = ['/first', '/again'];
    await new Promise<void>((resolve) => {
      const next = () => {
        const path = paths.shift();
        if (!path) return resolve();
        xhr.open('GET', url(path));
        xhr.send();
      };
      xhr.addEventListener(type, () => xhr.readyState === 4 && next());
      xhr.addEventListener('load', () => resolve());
      next();
    });
    expect(seen).toEqual({ requests: [], connections: 0 });
    expect(String(logged.mock.calls)).toContain(`Refused GET ${url('/again')}`);
  },
);
