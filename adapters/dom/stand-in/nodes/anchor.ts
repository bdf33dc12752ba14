import { URL } from '../model/address';
import { StandInTextHolder } from './other-elements';
import { baseUrl, reflect } from './reflect';

const URL_PARTS = [
  'hash',
  'host',
  'hostname',
  'origin',
  'password',
  'pathname',
  'port',
  'protocol',
  'search',
  'username',
] as const;

function urlOf(link: StandInAnchor): URL | undefined {
  const href = link.getAttribute('href');
  return href !== null && URL.canParse(href, baseUrl()) ? new URL(href, baseUrl()) : undefined;
}

export class StandInAnchor extends StandInTextHolder {
  declare href: string;

  static {
    reflect(this.prototype, {
      tokenLists: 'relList',
      texts: 'download hreflang name rel target type',
      urls: 'href',
    });
    for (const part of URL_PARTS) {
      Object.defineProperty(this.prototype, part, {
        configurable: true,
        get(this: StandInAnchor) {
          return urlOf(this)?.[part] ?? (part === 'protocol' ? ':' : '');
        },
        set(this: StandInAnchor, value: string) {
          const url = urlOf(this);
          if (url && Reflect.set(url, part, value)) this.href = url.href;
        },
      });
    }
    Object.defineProperty(this.prototype, 'origin', { set: undefined as never });
  }

  override toString(): string {
    return this.href;
  }
}
