import { pageLog } from './page-log';
import { mocks } from './runner';
import { useServer } from './server';

const server = useServer();

function ask(method: string, prepare: (xhr: XMLHttpRequest) => void = () => {}) {
  const xhr = new XMLHttpRequest();
  xhr.open(method, `${server.url}/notes`);
  prepare(xhr);
  xhr.send();
  return new Promise<XMLHttpRequest>((resolve) => (xhr.onloadend = () => resolve(xhr)));
}

const answerWith = (headers: Record<string, string>) =>
  (server.answer = (response) => response.writeHead(200, headers).end('Hi'));

const ANY = { 'Access-Control-Allow-Origin': '*' };
const withToken = (xhr: XMLHttpRequest) => xhr.setRequestHeader('X-Token', '1');

describe('a request to another origin', () => {
  test('shows only the headers that are exposed', async () => {
    answerWith({
      ...ANY,
      'Access-Control-Expose-Headers': 'X-Total',
      'X-Total': '2',
      'X-Own': '1',
    });
    const xhr = await ask('GET');
    expect([xhr.responseText, xhr.getAllResponseHeaders()]).toEqual(['Hi', 'x-total: 2']);
    expect(server.heard.map(({ headers }) => headers.origin)).toEqual([location.origin]);
  });

  test('asks first, unless it is simple', async () => {
    answerWith({ ...ANY, 'Access-Control-Allow-Headers': 'x-token' });
    expect((await ask('PUT', withToken)).status).toBe(200);
    expect(server.heard).toMatchObject([
      { method: 'OPTIONS', headers: { 'access-control-request-headers': 'X-Token' } },
      { method: 'PUT', headers: { 'x-token': '1' } },
    ]);
  });

  test.each([
    ['Cross origin', {}, undefined],
    ['Headers X-Token forbidden', ANY, withToken],
    ['Credentials forbidden', ANY, (xhr: XMLHttpRequest) => (xhr.withCredentials = true)],
  ])('fails, and logs "%s"', async (reason, headers, prepare) => {
    const log = pageLog();
    answerWith(headers);
    expect((await ask('GET', prepare)).status).toBe(0);
    expect(log).toEqual([expect.stringContaining(reason)]);
    expect(server.heard).toHaveLength(1);
  });

  test('has cookies only with credentials', async () => {
    answerWith({
      'Access-Control-Allow-Origin': location.origin,
      'Access-Control-Allow-Credentials': 'true',
      'Set-Cookie': 'session=1; HttpOnly',
    });
    for (const has of [true, true, false]) await ask('GET', (xhr) => (xhr.withCredentials = has));
    expect(server.heard.map(({ headers }) => headers.cookie)).toEqual([
      undefined,
      'session=1',
      undefined,
    ]);
    expect(document.cookie).toBe('');
  });
});

test('a spy on `send` keeps the request from its server', () => {
  const send = mocks.spyOn(XMLHttpRequest.prototype, 'send').mockImplementation(() => {});
  void ask('POST');
  expect(send).toHaveBeenCalledTimes(1);
});

test('a spy can take the place of the class, and leave it again', () => {
  const [Real, mock] = [XMLHttpRequest, {} as XMLHttpRequest];
  const spy = mocks.spyOn(window, 'XMLHttpRequest').mockImplementation(function () {
    return mock;
  });
  expect(new XMLHttpRequest()).toBe(mock);
  spy.mockRestore();
  expect(XMLHttpRequest).toBe(Real);
});
