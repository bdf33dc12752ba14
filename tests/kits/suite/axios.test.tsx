/**
 * axios takes `XMLHttpRequest`, where each way of mocking must catch it.
 * @jest-environment-options {"customExportConditions": ["node"]}
 */
import axios from 'axios';
import { http, HttpResponse } from 'msw';
import { setupServer } from 'msw/node';
import nock from 'nock';

// No request leaves the process: nock refuses it, and later msw does.
beforeAll(() => nock.disableNetConnect());

test("a suite's own class gets the request", async () => {
  const Real = XMLHttpRequest;
  class Mock {
    status = 200;
    responseText = '';
    onloadend: (() => void) | null = null;
    open(method: string, url: string) {
      this.responseText = `${method} ${url}`;
    }
    send() {
      this.onloadend?.();
    }
    setRequestHeader() {}
  }
  // On Vitest's jsdom, nock leaves the global read-only.
  Object.defineProperty(window, 'XMLHttpRequest', { value: Mock, writable: true });
  try {
    expect((await axios.delete('/notes/7')).data).toBe('DELETE /notes/7');
  } finally {
    window.XMLHttpRequest = Real;
  }
});

test('nock answers', async () => {
  nock(location.origin).post('/notes', { text: 'Crème' }).reply(201, { id: 7 });
  expect(await axios.post('/notes', { text: 'Crème' })).toMatchObject({
    status: 201,
    data: { id: 7 },
  });
});

describe('with msw', () => {
  const server = setupServer(
    http.post('/photos', async ({ request }) => HttpResponse.text(`Got ${await request.text()}`)),
    http.get('/down', () => HttpResponse.error()),
  );
  beforeAll(() => {
    nock.restore();
    server.listen({ onUnhandledRequest: 'error' });
  });
  afterAll(() => server.close());

  test('an upload tells of its progress', async () => {
    const shares: unknown[] = [];
    const onUploadProgress = ({ progress }: { progress?: number }) => shares.push(progress);
    expect((await axios.post('/photos', 'png', { onUploadProgress })).data).toBe('Got png');
    expect(shares.at(-1)).toBe(1);
  });

  test('a failure is a network error', async () => {
    await expect(axios.get('/down')).rejects.toMatchObject({ code: 'ERR_NETWORK' });
  });
});
