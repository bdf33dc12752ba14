/** A request, and the one that its response may call for. */
import type { IncomingMessage } from 'node:http';

import { setHeader, type HeaderList } from './headers';
import type { XhrPage } from './page';

export interface Outgoing {
  readonly method: string;
  readonly url: URL;
  readonly headers: HeaderList;
  /** The user and the password, which are sent only to a server that asks for them. */
  readonly login: string | undefined;
  readonly body: Blob | null;
  readonly withCredentials: boolean;
  readonly hasUploadListener: boolean;
}

const REDIRECTS = new Set([301, 302, 303, 307, 308]);

export function followUp(
  request: Outgoing,
  response: IncomingMessage,
  { node }: XhrPage,
): Outgoing | undefined {
  const {
    statusCode = 0,
    headers: { location, 'www-authenticate': challenge = '' },
  } = response;
  const headers = new Map(request.headers);
  if (statusCode === 401 && request.login && /^basic/i.test(challenge)) {
    setHeader(
      headers,
      'Authorization',
      `Basic ${node.Buffer.from(request.login).toString('base64')}`,
    );
    return { ...request, headers, login: undefined };
  }
  if (!location || !REDIRECTS.has(statusCode)) return undefined;

  const url = new node.URL(location, request.url);
  const isSameOrigin = url.origin === request.url.origin;
  if (!isSameOrigin) headers.delete('authorization');
  const next = { ...request, url, headers, login: isSameOrigin ? request.login : undefined };
  const becomesGet =
    statusCode === 303 ? request.method !== 'HEAD' : statusCode < 303 && request.method === 'POST';
  if (!becomesGet) return next;
  headers.delete('content-type');
  return { ...next, method: 'GET', body: null };
}
