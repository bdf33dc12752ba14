// Each case runs on jsdom and on the stand-in, and must leave the same record.
import { gzipSync } from 'node:zlib';

import { configure, mockDocument } from 'furrow/dom';
import { JSDOM, VirtualConsole } from 'jsdom';

import { useServer, type Answer } from '../../compat/rtl/suite/server';

type Page = typeof globalThis;
type Script = (xhr: XMLHttpRequest, page: Page, note: (value: unknown) => void) => void;

const server = useServer();
beforeEach(() => void mockDocument());
afterEach(() => mockDocument().restore());

const TYPES = ['loadstart', 'progress', 'abort', 'error', 'load', 'timeout', 'loadend'];

async function record(page: Page, script: Script) {
  const log: unknown[] = [];
  const xhr = new page.XMLHttpRequest();
  xhr.onreadystatechange = () => log.push(`state ${xhr.readyState}, status ${xhr.status}`);
  for (const [name, target] of Object.entries({ xhr, upload: xhr.upload })) {
    for (const type of TYPES) {
      target.addEventListener(type, (event) => {
        const { loaded, total, lengthComputable, currentTarget } = event as ProgressEvent;
        // The two pages choose boundaries of different lengths.
        const amount = total > 200 ? loaded / total : `${loaded}/${total}`;
        log.push([name, type, amount, lengthComputable, currentTarget === target].join(' '));
      });
    }
  }
  server.heard = [];
  await new Promise((resolve) => {
    xhr.addEventListener('loadend', () => setImmediate(resolve));
    script(xhr, page, (value) => log.push(value));
  });
  const heard = server.heard.map(({ method, path, body, headers }) => {
    const { accept, authorization, 'content-type': type, 'x-list': list } = headers;
    const [, boundary = 'none'] = type?.split('boundary=') ?? [];
    const all = { method, path, body, accept, authorization, type, list };
    return JSON.stringify(all).replaceAll(boundary, '…');
  });
  const { readyState, status, statusText, responseURL } = xhr;
  const head = status ? [responseURL, xhr.getAllResponseHeaders()] : [];
  return { log, heard, readyState, status, statusText, head };
}

async function compare(answer: Answer, script: Script) {
  server.answer = (response, request) =>
    answer(Object.assign(response, { sendDate: false }).setHeader('Connection', 'close'), request);
  const { window } = new JSDOM('', { url: server.url, virtualConsole: new VirtualConsole() });
  const expected = await record(window as unknown as Page, script);
  window.close();
  expect(await record(globalThis, script)).toEqual(expected);
}

function send(xhr: XMLHttpRequest, method = 'GET', body?: XMLHttpRequestBodyInit) {
  xhr.open(method, `${server.url}/crème?a=1`);
  xhr.send(body);
}

const hello: Answer = (response) => response.end('Hello');
const never: Answer = () => {};

function formOf({ FormData, File, Blob }: Page) {
  const data = new FormData();
  data.append('say "hi"', 'crème\nbrûlée');
  data.append('photo', new File(['png'], 'tea ☕.png', { type: 'image/png' }));
  data.append('bytes', new Blob(['ab']));
  return data;
}

test.each<[string, (page: Page) => XMLHttpRequestBodyInit]>([
  ['text', () => 'crème'],
  ['an empty text', () => ''],
  ['an object', () => ({}) as never],
  ['bytes', () => new Uint8Array([96, 97, 98, 99]).subarray(1, 3)],
  ['a blob', ({ Blob }) => new Blob(['a,b'], { type: 'text/csv' })],
  ['a blob with no type', ({ Blob }) => new Blob(['a,b'])],
  ['form data', formOf],
])('sends %s', (_, body) => compare(hello, (xhr, page) => send(xhr, 'post', body(page))));

test('sends no body with a GET', () => compare(hello, (xhr) => send(xhr, 'GET', 'lost')));

test('sends a user and a password when the server asks', () =>
  compare(
    (response, { headers }) =>
      headers.authorization
        ? response.end()
        : response.writeHead(401, { 'WWW-Authenticate': 'Basic realm="shop"' }).end(),
    (xhr) => {
      xhr.open('GET', server.url, true, 'ann', 's3:cr@t');
      xhr.send();
    },
  ));

test('joins headers, and drops forbidden ones', () =>
  compare(hello, (xhr) => {
    xhr.open('PUT', server.url);
    xhr.setRequestHeader('X-List', ' a ');
    xhr.setRequestHeader('x-list', 'b');
    xhr.setRequestHeader('Content-Length', '1');
    xhr.setRequestHeader('Content-Type', 'application/json;charset=latin1');
    xhr.send('{}');
  }));

test.each<[string, Answer]>([
  [
    'a refusal',
    (response) =>
      response
        .writeHead(422, { 'X-Why': ['a', 'b'], 'Set-Cookie': 'a=1', 'Content-Length': 2 })
        .end('No'),
  ],
  ['no content', (response) => response.writeHead(204).end()],
  [
    'a packed body',
    (response) => response.setHeader('Content-Encoding', 'gzip').end(gzipSync('Hello')),
  ],
  [
    'Latin-1',
    (response) =>
      response.setHeader('Content-Type', 'text/plain; charset=latin1').end('crème', 'latin1'),
  ],
  ['a broken connection', (response) => response.destroy()],
])('receives %s', (_, answer) =>
  compare(answer, (xhr, _page, note) => {
    xhr.onload = () => note([xhr.responseText, xhr.getResponseHeader('X-WHY'), xhr.responseXML]);
    send(xhr, 'POST', 'Hi');
  }),
);

// jsdom hangs where a redirect drops a body.
test.each([301, 302, 303, 307])('follows a redirect by %d', (status) =>
  compare(
    (response, { path }) =>
      path === '/next'
        ? response.end('There')
        : response.writeHead(status, { Location: '/next' }).end(),
    (xhr) => send(xhr, 'POST', status === 307 ? 'Hi' : undefined),
  ),
);

test('receives a body in parts', () => {
  let finish: () => unknown;
  return compare(
    (response) => (
      (finish = () => response.end('lo')),
      response.setHeader('Content-Length', 5).write('Hel')
    ),
    (xhr, _, note) => {
      xhr.addEventListener('progress', () => finish(), { once: true });
      xhr.onprogress = () => note(xhr.responseText);
      send(xhr);
    },
  );
});

test.each<[XMLHttpRequestResponseType, string, (response: never, page: Page) => unknown]>([
  ['json', '{"a":"é"}', (response: object) => JSON.stringify(response)],
  ['json', '{', (response) => response],
  ['arraybuffer', 'é', (response: ArrayBuffer) => [...new Uint8Array(response)]],
  ['blob', 'é', (blob: Blob, page) => [blob instanceof page.Blob, blob.size, blob.type]],
  ['document', '<p>é', (response: Document) => response.body.innerHTML],
])('reads a response as %s: %s', (type, body, read) =>
  compare(
    (response) => response.setHeader('Content-Type', 'text/html').end(body),
    (xhr, page, note) => {
      xhr.responseType = type;
      xhr.onload = () => note([read(xhr.response as never, page), xhr.response === xhr.response]);
      send(xhr);
    },
  ),
);

test.each(['data:,a%20b', 'data:text/plain;base64,w6k='])('reads %s', (url) =>
  compare(never, (xhr, _, note) => {
    xhr.onload = () => note(xhr.response);
    xhr.open('GET', url);
    xhr.send();
  }),
);

describe.each([['GET'], ['POST']])('a %s', (method) => {
  test('is aborted at once', () =>
    compare(hello, (xhr) => {
      send(xhr, method, 'Hi');
      xhr.abort();
    }));

  test('times out', () => {
    let request: XMLHttpRequest;
    return compare(
      () => (request.timeout = 1),
      (xhr) => send((request = Object.assign(xhr, { timeout: 50_000 })), method, 'Hi'),
    );
  });
});

test('is aborted when its headers come', () =>
  compare(hello, (xhr) => {
    xhr.addEventListener('readystatechange', () => xhr.readyState === 2 && xhr.abort());
    send(xhr);
  }));

test('drops a request in silence when it is opened again', () =>
  compare(hello, (xhr) => {
    send(xhr, 'DELETE');
    send(xhr);
  }));

test('throws where jsdom throws', () =>
  compare(hello, (xhr, _, note) => {
    const steps = [
      () => xhr.send(),
      () => xhr.setRequestHeader('a', 'b'),
      () => xhr.open('no good', '/'),
      () => xhr.open('trace', '/'),
      () => xhr.open('GET', 'http://'),
      () => xhr.open('GET', server.url),
      () => xhr.setRequestHeader('a b', 'c'),
      () => xhr.setRequestHeader('a', 'b\nc'),
      () => xhr.setRequestHeader('a', '☕'),
      () => (xhr.responseType = 'json'),
      () => xhr.responseText,
      () => xhr.responseXML,
      () => xhr.send(),
      () => xhr.send(),
      () => (xhr.withCredentials = true),
    ];
    for (const step of steps) {
      try {
        note(step());
      } catch (error) {
        note((error as Error).name);
      }
    }
  }));

describe('on the stand-in', () => {
  test('a synchronous request names the real page', () => {
    const xhr = new XMLHttpRequest();
    xhr.open('GET', server.url, false);
    expect(() => xhr.send()).toThrow(/synchronous.*@jest-environment jsdom/s);
  });

  test('a request ends with its page, and sends no event', async () => {
    const onloadend = jest.fn();
    await new Promise((resolve) => {
      server.answer = (response) => (response.on('close', resolve), mockDocument().restore());
      send(Object.assign(new XMLHttpRequest(), { onloadend }));
    });
    expect(onloadend).not.toHaveBeenCalled();
  });
});

test('is refused while the network is off', async () => {
  const log = jest.spyOn(console, 'error').mockImplementation(() => {});
  configure({ network: false });
  const { log: events, heard } = await record(globalThis, (xhr) => send(xhr, 'DELETE')).finally(
    () => configure({ network: true }),
  );
  expect([events.at(-2), heard]).toEqual([expect.stringContaining('xhr error'), []]);
  expect(log.mock.calls.join()).toContain(`Refused DELETE ${server.url}`);
  log.mockRestore();
});
