/** The cookies of `document.cookie` and of `XMLHttpRequest`, by RFC 6265: sections 5.2 and 5.3 for writing, 5.4 for reading. */
import { sharedState } from '#core';

import { currentUrl } from './address';

interface Cookie {
  readonly pair: string;
  readonly domain: string;
  readonly path: string;
  readonly expires: number;
  readonly isSecure: boolean;
  readonly isHttpOnly: boolean;
  /** A script goes on seeing such a one when a test has put another `location` in place. */
  readonly isOfScript: boolean;
}

const jar = sharedState('dom.cookies', () => new Map<string, Cookie>());

function splitPair(text: string): [name: string, value: string] {
  const at = text.indexOf('=');
  return at < 0 ? [text.trim(), ''] : [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}

function expiryOf(attributes: Map<string, string>): number {
  const maxAge = attributes.get('max-age') ?? '';
  if (/^-?\d+$/.test(maxAge)) return Date.now() + Number(maxAge) * 1000;
  const date = Date.parse(attributes.get('expires') ?? '');
  return Number.isNaN(date) ? Infinity : date;
}

const isWithin = (hostname: string, domain: string): boolean =>
  `.${hostname}`.endsWith(`.${domain}`);

/** Without `server`, it is a script that writes. */
export function writeCookie(text: string, server?: URL): void {
  const [first = '', ...rest] = text.split(';');
  const [name, value] = first.includes('=') ? splitPair(first) : ['', first.trim()];
  const attributes = new Map(rest.map(splitPair).map(([key, given]) => [key.toLowerCase(), given]));
  const { hostname, pathname } = server ?? currentUrl();
  const domain = attributes.get('domain')?.replace(/^\./, '').toLowerCase() || hostname;
  const isHttpOnly = attributes.has('httponly');
  // Nobody may set a cookie for another site, and a script none that is hidden from scripts.
  if (!isWithin(hostname, domain) || (isHttpOnly && !server) || !(name || value)) return;

  const given = attributes.get('path');
  const path = given?.startsWith('/') ? given : pathname.replace(/\/[^/]*$/, '') || '/';
  jar.set(JSON.stringify([name, domain, path]), {
    pair: name ? `${name}=${value}` : value,
    domain,
    path,
    expires: expiryOf(attributes),
    isSecure: attributes.has('secure'),
    isHttpOnly,
    isOfScript: !server,
  });
  dropExpired();
}

function dropExpired(): void {
  for (const [key, { expires }] of jar) if (expires <= Date.now()) jar.delete(key);
}

/** Those that go to `server`, or else those that a script sees. */
export function readCookies(server?: URL): string {
  dropExpired();
  const { pathname, protocol, hostname } = server ?? currentUrl();
  const isTrusted = protocol === 'https:' || hostname === 'localhost';
  return [...jar.values()]
    .filter(({ domain, isOfScript }) => isWithin(hostname, domain) || (isOfScript && !server))
    .filter(({ isHttpOnly }) => server || !isHttpOnly)
    .filter(({ path }) => pathname === path || pathname.startsWith(path.replace(/\/?$/, '/')))
    .filter(({ isSecure }) => isTrusted || !isSecure)
    .toSorted((one, other) => other.path.length - one.path.length)
    .map(({ pair }) => pair)
    .join('; ');
}

export function clearCookies(): void {
  jar.clear();
}
