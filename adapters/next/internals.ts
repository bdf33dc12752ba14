/** All that Furrow uses of Next's private parts. They are loaded, and checked, on first use. */
import { errorAtCallSite } from 'furrow';
import type { Context } from 'react';

const SUPPORTED = ['15', '16'];

export interface Cookie {
  readonly name: string;
  readonly value: string;
  readonly expires?: Date | number;
  readonly maxAge?: number;
}

export interface Cookies {
  getAll(): Cookie[];
  set(name: string, value: string): void;
  delete(name: string): void;
}

export interface Internals {
  AppRouterContext: Context<unknown>;
  PathnameContext: Context<unknown>;
  SearchParamsContext: Context<unknown>;
  PathParamsContext: Context<unknown>;
  /** The Pages Router's context, and the two components that read it: see `links.ts`. */
  RouterContext: Context<unknown>;
  Link: { render: () => unknown };
  /** At first it was a plain function, which read the App Router's context. */
  Form: { render?: () => unknown };
  workAsyncStorage: object;
  workUnitAsyncStorage: object;
  HeadersAdapter: { seal(headers: Headers): Headers };
  RequestCookies: new (headers: Headers) => Cookies;
  RequestCookiesAdapter: { seal(cookies: Cookies): Cookies };
  MutableRequestCookiesAdapter: { wrap(cookies: Cookies, onUpdate: () => void): Cookies };
  getModifiedCookieValues(cookies: Cookies): Cookie[];
}

/** For each part: its file under `next/dist/`, and a member that it must have. */
const PARTS: Record<keyof Internals, [file: string, member?: string]> = {
  AppRouterContext: ['shared/lib/app-router-context.shared-runtime', 'Provider'],
  PathnameContext: ['shared/lib/hooks-client-context.shared-runtime', 'Provider'],
  SearchParamsContext: ['shared/lib/hooks-client-context.shared-runtime', 'Provider'],
  PathParamsContext: ['shared/lib/hooks-client-context.shared-runtime', 'Provider'],
  RouterContext: ['shared/lib/router-context.shared-runtime', 'Provider'],
  Link: ['client/link', 'render'],
  Form: ['client/form'],
  workAsyncStorage: ['server/app-render/work-async-storage.external', 'getStore'],
  workUnitAsyncStorage: ['server/app-render/work-unit-async-storage.external', 'getStore'],
  HeadersAdapter: ['server/web/spec-extension/adapters/headers', 'seal'],
  RequestCookies: ['server/web/spec-extension/cookies', 'prototype'],
  RequestCookiesAdapter: ['server/web/spec-extension/adapters/request-cookies', 'seal'],
  MutableRequestCookiesAdapter: ['server/web/spec-extension/adapters/request-cookies', 'wrap'],
  getModifiedCookieValues: ['server/web/spec-extension/adapters/request-cookies', 'call'],
};

let loaded: Internals | undefined;

export function nextInternals(): Internals {
  if (loaded) return loaded;
  const version = supportedVersion();
  const parts = Object.entries(PARTS).map(([name, [file, member]]) => {
    let cause: unknown;
    try {
      const exported = require(`next/dist/${file}`) as Record<string, unknown>;
      const part = exported[name] ?? exported['default'];
      if (part && (!member || member in Object(part))) return [name, part];
    } catch (error) {
      cause = error;
    }
    const message =
      `\`mockRouter\` needs \`${name}\` from next/dist/${file}, and could not load it from Next ` +
      `${version}. Unless that module is mocked, update Furrow, or use an earlier Next.`;
    throw Object.assign(errorAtCallSite(message), { cause });
  });
  return (loaded = Object.fromEntries(parts) as Internals);
}

function supportedVersion(): string {
  let version: string;
  try {
    ({ version } = require('next/package.json') as { version: string });
  } catch {
    throw errorAtCallSite('`mockRouter` needs Next 15 or 16, but `next` is not installed.');
  }
  if (SUPPORTED.includes(version.split('.')[0] as string)) return version;
  throw errorAtCallSite(
    `\`mockRouter\` supports Next 15 and 16, but Next ${version} is installed.`,
  );
}

export interface Redirect {
  readonly href: string;
  readonly type: 'push' | 'replace';
}

function digestOf(error: unknown): string {
  const digest = (error as { digest?: unknown } | null | undefined)?.digest;
  return typeof digest === 'string' ? digest : '';
}

/** Where an error from `redirect()` leads. None for any other error. */
export function redirectOf(error: unknown): Redirect | undefined {
  const [, type, href] = /^NEXT_REDIRECT;(push|replace);(.*);\w+;$/s.exec(digestOf(error)) ?? [];
  return href === undefined ? undefined : { href, type: type as Redirect['type'] };
}

/** Whether an error is from `notFound()`, `forbidden()` or `unauthorized()`. */
export function isRefusal(error: unknown): boolean {
  return /^NEXT_(NOT_FOUND|HTTP_ERROR_FALLBACK)/.test(digestOf(error));
}

/** What the stores below draw on. */
export interface Served {
  readonly url: URL;
  readonly headers: Headers;
  readonly cookies: Cookies;
  readonly mutableCookies: Cookies;
  onRevalidate(): void;
  after(task: unknown): void;
}

/** Next's store for a route that is at work. Its cache holds nothing. */
export function workStore(served: Served): object {
  const keyOf = async (key: string): Promise<string> => key;
  const nothing = async (): Promise<null> => null;
  return {
    route: served.url.pathname,
    page: `${served.url.pathname}/page`,
    cacheLifeProfiles: {},
    incrementalCache: {
      generateCacheKey: keyOf,
      generateSimpleCacheKey: keyOf,
      get: nothing,
      set: nothing,
    },
    afterContext: { after: (task: unknown) => served.after(task) },
    // Next sets this when the action's answer is to bring the page anew.
    set pathWasRevalidated(_kind: unknown) {
      served.onRevalidate();
    },
  };
}

/** Next's store for a request. In a render, it refuses to set cookies and to revalidate. */
export function requestStore(served: Served, phase: 'action' | 'render'): object {
  const { url, headers, cookies, mutableCookies } = served;
  return {
    type: 'request',
    phase,
    url,
    headers,
    cookies,
    mutableCookies,
    userspaceMutableCookies: mutableCookies,
    draftMode: { isEnabled: false },
  };
}
