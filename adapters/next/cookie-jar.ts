/** The headers and cookies that a browser would send. What an action sets, the next render reads. */
import { nextInternals, type Cookie, type Cookies } from './internals';
import type { MockRouterOptions } from './options';

function hasExpired({ expires, maxAge }: Cookie): boolean {
  return (maxAge ?? 1) <= 0 || Number(expires ?? Infinity) <= Date.now();
}

export class CookieJar {
  /** These two are read-only. */
  readonly headers: Headers;
  readonly cookies: Cookies;
  readonly #kept: Cookies;
  #mutable: Cookies | undefined;

  constructor({ headers: given = {}, cookies = {} }: MockRouterOptions) {
    const { HeadersAdapter, RequestCookies, RequestCookiesAdapter } = nextInternals();
    const headers = new Headers((Symbol.iterator in given ? [...given] : given) as HeadersInit);
    // It keeps the `cookie` header in step.
    this.#kept = new RequestCookies(headers);
    for (const [name, value] of Object.entries(cookies)) this.#kept.set(name, value);
    this.headers = HeadersAdapter.seal(headers);
    this.cookies = RequestCookiesAdapter.seal(this.#kept);
  }

  get mutableCookies(): Cookies {
    return (this.#mutable ??= this.#open());
  }

  #open(): Cookies {
    const { MutableRequestCookiesAdapter, getModifiedCookieValues } = nextInternals();
    const mutable = MutableRequestCookiesAdapter.wrap(this.#kept, () => {
      for (const cookie of getModifiedCookieValues(mutable)) {
        if (hasExpired(cookie)) this.#kept.delete(cookie.name);
        else this.#kept.set(cookie.name, cookie.value);
      }
      // It would show a later action a deleted cookie as an empty one.
      this.#mutable = undefined;
    });
    return mutable;
  }
}
