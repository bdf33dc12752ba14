/** Takes a request to its server, through Node's `http`, where nock and msw can answer in its place. */
import type { ClientRequest, IncomingMessage } from 'node:http';

import { checkAllowed, checkPreflight, isExposed, specialHeaders } from './cors';
import { setHeader } from './headers';
import { readLocal } from './local-urls';
import { followUp, type Outgoing } from './outgoing';
import { builtIn, type XhrPage } from './page';
import type { Head } from './response';

export interface Incoming {
  readonly head: Head;
  readonly chunks: AsyncIterable<Buffer> | Buffer[];
  /** How many bytes have come, before they were unpacked. */
  readonly loaded: () => number;
}

const MOST_REDIRECTS = 20;

export class Transfer {
  #request: ClientRequest | undefined;
  #isStopped = false;

  constructor(private readonly page: XhrPage) {}

  stop(): void {
    this.#isStopped = true;
    this.#request?.destroy();
  }

  /** `onSent` is called when a server has the body, and answers with a redirect or a challenge. */
  async start(first: Outgoing, onSent: () => void): Promise<Incoming> {
    if (!/^https?:$/.test(first.url.protocol)) return this.#local(first.url);
    await this.#preflight(first);

    let request = first;
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      const { method, url, body } = request;
      const bytes = body && new Uint8Array(await this.page.bytesOf(body));
      const response = await this.#ask(method, url, this.#headersOf(request, bytes), bytes);
      for (const cookie of response.headers['set-cookie'] ?? []) {
        if (this.#hasCookies(request)) this.page.writeCookie(cookie, url);
      }
      if (this.#isChecked(url))
        checkAllowed(response.headers, this.page.origin, first.withCredentials);
      const next = followUp(request, response, this.page);
      if (!next) return this.#read(response, url);
      onSent();
      response.resume();
      request = next;
    }
    throw new Error(`Too many redirects from ${first.url.href}`);
  }

  #isChecked(url: URL): boolean {
    return url.origin !== this.page.origin && this.page.isStrict();
  }

  #hasCookies({ url, withCredentials }: Outgoing): boolean {
    return withCredentials || url.origin === this.page.origin;
  }

  /** The headers that say who asks. */
  #sender(url: URL): Record<string, string> {
    const { origin, userAgent, currentUrl } = this.page;
    return {
      Referer: currentUrl().href,
      'User-Agent': userAgent,
      ...(url.origin !== origin && { Origin: origin }),
    };
  }

  #headersOf(request: Outgoing, bytes: Uint8Array | null): Record<string, string> {
    const cookies = this.#hasCookies(request) && this.page.readCookies(request.url);
    const usual = {
      ...this.#sender(request.url),
      'Accept-Language': 'en',
      Accept: '*/*',
      'Accept-Encoding': 'gzip, deflate',
      ...(cookies && { Cookie: cookies }),
      ...(bytes?.length && { 'Content-Length': String(bytes.length) }),
      ...(bytes?.length && { 'Content-Type': 'text/plain;charset=UTF-8' }),
    };
    const all = new Map(request.headers);
    for (const [name, value] of Object.entries(usual)) {
      if (!all.has(name.toLowerCase())) setHeader(all, name, value);
    }
    return Object.fromEntries(all.values());
  }

  async #preflight({
    method,
    url,
    headers,
    hasUploadListener,
    withCredentials,
  }: Outgoing): Promise<void> {
    const special = specialHeaders(headers);
    const isSimple = /^(GET|HEAD|POST)$/.test(method) && special.length === 0 && !hasUploadListener;
    if (isSimple || !this.#isChecked(url)) return;

    const response = await this.#ask('OPTIONS', url, {
      ...this.#sender(url),
      'Access-Control-Request-Method': method,
      ...(special.length > 0 && { 'Access-Control-Request-Headers': special.join(', ') }),
    });
    checkPreflight(response.resume(), special, this.page.origin, withCredentials);
  }

  #ask(
    method: string,
    url: URL,
    headers: Record<string, string>,
    body?: Uint8Array | null,
  ): Promise<IncomingMessage> {
    return new Promise((resolve, reject) => {
      if (this.#isStopped) return reject(new Error('The request was stopped.'));
      const client = builtIn(this.page, url.protocol === 'https:' ? 'https' : 'http');
      // With no agent, no connection is kept, which would outlive the file.
      this.#request = client.request(url.href, { method, headers, agent: false });
      this.#request.on('response', (response) => resolve(response.on('error', () => {})));
      this.#request.on('error', reject).end(body ? this.page.node.Buffer.from(body) : undefined);
    });
  }

  #read(response: IncomingMessage, url: URL): Incoming {
    const { statusCode: status = 0, statusMessage, headers } = response;
    const isShown = (name: string): boolean =>
      !/^set-cookie2?$/.test(name) && (!this.#isChecked(url) || isExposed(name, headers));
    const shown = Object.entries(headers).filter(([name]) => isShown(name));
    const head = {
      url: url.origin + url.pathname + url.search,
      status,
      statusText: statusMessage || (builtIn(this.page, 'http').STATUS_CODES[status] ?? ''),
      headers: new Map(shown.map(([name, value]) => [name, String(value)])),
    };

    let loaded = 0;
    async function* counted(): AsyncGenerator<Buffer> {
      for await (const chunk of response as AsyncIterable<Buffer>) {
        loaded += chunk.length;
        yield chunk;
      }
    }
    const isPacked = /^(gzip|deflate)$/i.test(headers['content-encoding'] ?? '');
    return {
      head,
      chunks: isPacked ? unpack(counted(), this.page) : counted(),
      loaded: () => loaded,
    };
  }

  async #local(url: URL): Promise<Incoming> {
    const [type, bytes] = await readLocal(url, this.page);
    const head = {
      url: url.href,
      status: 200,
      statusText: 'OK',
      headers: new Map([['content-type', type]]),
    };
    return { head, chunks: [bytes], loaded: () => bytes.length };
  }
}

function unpack(chunks: AsyncIterable<Buffer>, page: XhrPage): AsyncIterable<Buffer> {
  const { createUnzip, constants } = builtIn(page, 'zlib');
  // The answer to a `HEAD` says that it is packed, and is empty.
  const unzip = createUnzip({ finishFlush: constants.Z_SYNC_FLUSH });
  return builtIn(page, 'stream').pipeline(chunks, unzip, () => {});
}
