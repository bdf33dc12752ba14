/** `location` and `history`. The address changes, but no page ever loads. */
import { sharedState } from '#core';

import { emit } from '../../events/emit';
import { isUnderPreset } from '../../preset';
import { URL } from '../model/address';
import { skeleton } from '../model/skeleton';
import { createLocation } from './location';
import { logLeaving } from './jsdom-log';

interface Entry {
  readonly url: string;
  readonly state: unknown;
}

type Address = string | URL | null | undefined;

const withoutHash = (url: string): string => url.replace(/#.*/s, '');

/** Gives what a click on a link does. It goes past `location`, which a test may have replaced. */
export const session = sharedState('dom.session', () => ({
  linkTo: undefined as ((href: string) => (() => void) | undefined) | undefined,
}));

/** The entries that the page has visited. */
export class SessionHistory {
  #entries: Entry[] = [];
  #index = 0;
  scrollRestoration = 'auto';

  static create(url: string): { history: SessionHistory; location: Location } {
    const history = new SessionHistory();
    history.#entries = [{ url: new URL(url).href, state: null }];
    const location = createLocation({
      href: () => history.#current.url,
      visit: (to, how) => history.#visit(to, how),
    });
    session.linkTo = (href) => history.#linkTo(href);
    return { history, location };
  }

  get length(): number {
    return this.#entries.length;
  }

  get state(): unknown {
    return this.#current.state;
  }

  pushState(state: unknown, _title: string, url?: Address): void {
    this.#write({ url: this.#ownUrl(url), state: state ?? null }, 'push');
  }

  replaceState(state: unknown, _title: string, url?: Address): void {
    this.#write({ url: this.#ownUrl(url), state: state ?? null }, 'replace');
  }

  go(steps = 0): void {
    const from = this.#current.url;
    if (steps === 0 || !this.#entries[this.#index + steps]) return;
    this.#index += steps;
    this.#announce(from);
  }

  back(): void {
    this.go(-1);
  }

  forward(): void {
    this.go(1);
  }

  get #current(): Entry {
    return this.#entries[this.#index] as Entry;
  }

  #ownUrl(given: Address): string {
    const { url } = this.#current;
    const { href, origin } = new URL(given || url, url);
    if (origin === new URL(url).origin) return href;
    throw new DOMException(
      `The history of ${url} cannot hold ${href}, which has another origin.`,
      'SecurityError',
    );
  }

  #write(entry: Entry, how: 'push' | 'replace'): void {
    if (how === 'push') this.#entries.length = ++this.#index;
    this.#entries[this.#index] = entry;
  }

  /** Only a script changes the address to another page's. A link changes no more than the hash. */
  #linkTo(href: string): (() => void) | undefined {
    if (!URL.canParse(href, this.#current.url)) return undefined;
    const url = new URL(href, this.#current.url).href;
    return () => {
      const isWithinPage = url.includes('#') && withoutHash(url) === withoutHash(this.#current.url);
      if (isWithinPage || isUnderPreset()) this.#visit(url, 'push');
    };
  }

  #visit(to: string | URL, how: 'push' | 'replace'): void {
    const from = this.#current.url;
    const url = new URL(to, from).href;
    if (url === from || url.startsWith('javascript:')) return;
    const isWithinPage = withoutHash(url) === withoutHash(from);
    if (!isWithinPage && isUnderPreset()) return logLeaving();
    this.#write({ url, state: null }, how);
    // The events come later, since the script that set the hash may add its listener next.
    if (isWithinPage) setTimeout(() => this.#announce(from, url));
  }

  #announce(oldURL: string, newURL = this.#current.url): void {
    emit(skeleton.window, 'popstate', { state: this.state });
    if (oldURL === newURL || withoutHash(oldURL) !== withoutHash(newURL)) return;
    emit(skeleton.window, 'hashchange', { oldURL, newURL });
  }
}
