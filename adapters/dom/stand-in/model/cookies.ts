/** `document.cookie`, by RFC 6265: sections 5.2 and 5.3 for writing, 5.4 for reading. */
import { sharedState } from '#core';

import { currentUrl } from './address';

interface Cookie {
  readonly pair: string;
  readonly path: string;
  readonly expires: number;
  readonly isSecure: boolean;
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

export function writeCookie(text: string): void {
  const [first = '', ...rest] = text.split(';');
  const [name, value] = first.includes('=') ? splitPair(first) : ['', first.trim()];
  const attributes = new Map(rest.map(splitPair).map(([key, given]) => [key.toLowerCase(), given]));
  const { hostname, pathname } = currentUrl();
  const domain = attributes.get('domain')?.replace(/^\./, '').toLowerCase() || hostname;
  // A script may set no cookie for another site, and none that is hidden from scripts.
  if (!`.${hostname}`.endsWith(`.${domain}`) || attributes.has('httponly') || !(name || value))
    return;

  const given = attributes.get('path');
  const path = given?.startsWith('/') ? given : pathname.replace(/\/[^/]*$/, '') || '/';
  jar.set(JSON.stringify([name, domain, path]), {
    pair: name ? `${name}=${value}` : value,
    path,
    expires: expiryOf(attributes),
    isSecure: attributes.has('secure'),
  });
  dropExpired();
}

function dropExpired(): void {
  for (const [key, { expires }] of jar) if (expires <= Date.now()) jar.delete(key);
}

export function readCookies(): string {
  dropExpired();
  const { pathname, protocol, hostname } = currentUrl();
  const isTrusted = protocol === 'https:' || hostname === 'localhost';
  return [...jar.values()]
    .filter(({ path }) => pathname === path || pathname.startsWith(path.replace(/\/?$/, '/')))
    .filter(({ isSecure }) => isTrusted || !isSecure)
    .toSorted((one, other) => other.path.length - one.path.length)
    .map(({ pair }) => pair)
    .join('; ');
}

export function clearCookies(): void {
  jar.clear();
}
