/** The URLs that a router has been to. It touches no `window.location`. */
import { describeValue, misuse } from 'furrow';

function resolve(href: unknown, base: URL | string, caller: string): URL {
  try {
    if (typeof href === 'string') return new URL(href, String(base));
  } catch {
    // The message below serves for this too.
  }
  throw misuse(
    `\`${caller}\` expects a URL such as '/seeds?page=2', but got ${describeValue(href)}.`,
  );
}

export class History {
  readonly #entries: URL[];
  readonly #origin: string;
  #index = 0;

  constructor(href: string) {
    const page = globalThis.location?.origin ?? '';
    const first = resolve(href, page.startsWith('http') ? page : 'http://localhost', 'mockRouter');
    this.#entries = [first];
    this.#origin = first.origin;
  }

  get current(): URL {
    return this.#entries[this.#index] as URL;
  }

  /** The latest URL of the application itself. A browser would have left it for any other. */
  get page(): URL {
    return this.#entries.findLast((url, index) => index <= this.#index && this.#isOwn(url)) as URL;
  }

  /** The current URL, with no origin unless that is another site's. */
  get href(): string {
    const { current } = this;
    return this.#isOwn(current) ? current.pathname + current.search + current.hash : current.href;
  }

  /** As in a browser, a push to the current URL adds no entry. */
  visit(href: string, type: 'push' | 'replace'): void {
    const url = resolve(href, this.page, type);
    // The first entry must stay the application's, so that there always is a page.
    const adds =
      type === 'push' ? url.href !== this.current.href : this.#index === 0 && !this.#isOwn(url);
    if (adds) this.#entries.length = this.#index += 1;
    this.#entries[this.#index] = url;
  }

  go(steps: number): void {
    if (this.#entries[this.#index + steps]) this.#index += steps;
  }

  #isOwn(url: URL): boolean {
    return url.origin === this.#origin;
  }
}
