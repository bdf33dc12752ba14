import { URL } from '../model/address';
import { logLeaving } from './jsdom-log';

const PARTS = ['protocol', 'host', 'hostname', 'port', 'pathname', 'search', 'hash'] as const;

export interface Navigation {
  readonly href: () => string;
  /** Goes to an address, which may be relative. */
  readonly visit: (url: string | URL, how: 'push' | 'replace') => void;
}

/** A `location`. As in a browser, its members are its own, so that a test can spread it. */
export function createLocation({ href, visit }: Navigation): Location {
  const location = {
    get href(): string {
      return href();
    },
    set href(url: string) {
      visit(url, 'push');
    },
    get origin(): string {
      return new URL(href()).origin;
    },
    assign: (url: string | URL) => visit(url, 'push'),
    replace: (url: string | URL) => visit(url, 'replace'),
    reload: () => logLeaving(),
    toString: href,
  };
  for (const part of PARTS) {
    Object.defineProperty(location, part, {
      configurable: true,
      enumerable: true,
      get: () => new URL(href())[part],
      set(value: string): void {
        visit(Object.assign(new URL(href()), { [part]: value }), 'push');
      },
    });
  }
  return location as Location;
}
