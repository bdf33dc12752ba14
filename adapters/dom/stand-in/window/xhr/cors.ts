/** What another origin must allow. The checks and their words are jsdom's, since suites see them logged. */
import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';

import { listIn, type HeaderList } from './headers';

const SIMPLE_HEADER = /^(accept|(accept|content)-language|content-type)$/;
const ALWAYS_EXPOSED =
  /^(cache-control|content-(language|length|type)|expires|last-modified|pragma)$/;

export function checkAllowed(
  headers: IncomingHttpHeaders,
  origin: string,
  withCredentials: boolean,
): void {
  const allowed = headers['access-control-allow-origin'];
  if (allowed !== '*' && allowed !== origin) throw new Error(`Cross origin ${origin} forbidden`);
  if (withCredentials && headers['access-control-allow-credentials'] !== 'true') {
    throw new Error('Credentials forbidden');
  }
}

/** The names of the headers that a server must agree to beforehand. */
export function specialHeaders(headers: HeaderList): string[] {
  return [...headers].filter(([key]) => !SIMPLE_HEADER.test(key)).map(([, [name]]) => name);
}

export function checkPreflight(
  { statusCode = 0, headers }: Pick<IncomingMessage, 'headers' | 'statusCode'>,
  special: string[],
  origin: string,
  withCredentials: boolean,
): void {
  if (statusCode < 200 || statusCode > 299) {
    throw new Error(`Response for preflight has invalid HTTP status code ${statusCode}`);
  }
  checkAllowed(headers, origin, withCredentials);
  const allowed = listIn(headers['access-control-allow-headers']);
  const refused = special.filter(
    (name) => !allowed.includes('*') && !allowed.includes(name.toLowerCase()),
  );
  if (refused.length > 0) throw new Error(`Headers ${refused.join()} forbidden`);
}

export function isExposed(name: string, headers: IncomingHttpHeaders): boolean {
  return (
    ALWAYS_EXPOSED.test(name) || listIn(headers['access-control-expose-headers']).includes(name)
  );
}
