/** Where a router is, and all the ways in which that changes. */
import { errorAtCallSite, reportFailure } from 'furrow';

import { History } from './history';
import { redirectOf } from './internals';
import type { Params } from './options';
import { followParams } from './params';

/** What the hooks give. A part that has not changed is the same object as before. */
export interface View {
  readonly url: URL;
  readonly searchParams: URLSearchParams;
  readonly params: Params;
}

/** A mounted provider. */
export interface Follower {
  show(view: View): void;
  refresh(): void;
}

type Source = 'action' | 'component';

/** As many as a browser follows. */
const MAX_REDIRECTS = 20;

export class Navigation {
  readonly history: History;
  readonly followers = new Set<Follower>();
  view: View;
  readonly #paramsAt: (pathname: string) => Params;
  readonly #followed = new WeakMap<object, Source>();
  /** Where components have redirected to, since anything else moved or refreshed the router. */
  #redirects: string[] = [];

  constructor(href: string, params: Params) {
    this.history = new History(href);
    const url = this.history.page;
    this.#paramsAt = followParams(url.pathname, params);
    this.view = { url, searchParams: new URLSearchParams(url.search), params };
  }

  /** What `useRouter` gives. */
  readonly router = {
    push: (href: string): void => this.#move(() => this.history.visit(href, 'push')),
    replace: (href: string): void => this.#move(() => this.history.visit(href, 'replace')),
    back: (): void => this.#move(() => this.history.go(-1)),
    forward: (): void => this.#move(() => this.history.go(1)),
    refresh: (): void => this.#move(() => this.followers.forEach((each) => each.refresh())),
    prefetch: (): void => {},
  };

  /** Follows an error that is a redirect, once. Returns whether it is one. */
  follow(error: unknown, source: Source): boolean {
    const redirect = redirectOf(error);
    if (!redirect || this.#followed.has(error as object)) return redirect !== undefined;
    this.#followed.set(error as object, source);

    if (source === 'action') {
      // Next pushes for an action. `redirect()` cannot tell that it is in one, and says `replace`.
      this.router.push(redirect.href);
      this.router.refresh();
    } else if (this.#redirects.length === MAX_REDIRECTS) {
      const chain = this.#redirects.slice(0, 4).join(' → ');
      reportFailure(errorAtCallSite(`The components redirect in a loop: ${chain} → …`));
    } else if (redirect.href !== this.#redirects.at(-1)) {
      this.#redirects.push(redirect.href);
      this.history.visit(redirect.href, redirect.type);
      this.announce();
    }
    return true;
  }

  isFromAction(error: unknown): boolean {
    return this.#followed.get(error as object) === 'action';
  }

  /** Gives the providers a new view, also if nothing in it has changed. */
  announce(): void {
    const [last, url] = [this.view, this.history.page];
    this.view = {
      url: url.href === last.url.href ? last.url : url,
      searchParams:
        url.search === last.url.search ? last.searchParams : new URLSearchParams(url.search),
      params: url.pathname === last.url.pathname ? last.params : this.#paramsAt(url.pathname),
    };
    for (const follower of this.followers) follower.show(this.view);
  }

  #move(change: () => void): void {
    change();
    this.#redirects = [];
    this.announce();
  }
}
