/** Gives a stand-in class the properties that only mirror an attribute. */
import type { HostNode } from 'furrow';

import { hasAttribute, integerAttribute } from '../../html/attributes';
import { toText, words } from '../../html/words';
import { HOST } from '../../page';
import { getAttribute, setAttribute } from '../model/attributes';
import { currentUrl, URL } from '../model/address';

export interface Reflected {
  /** The properties that are texts, between spaces. */
  readonly texts?: string;
  readonly flags?: string;
  /** The properties that are texts, or `null` without the attribute. */
  readonly optionals?: string;
  /** The properties that are texts, resolved against the page's address. */
  readonly urls?: string;
  /** The properties that are whole numbers, each with its default. */
  readonly integers?: Record<string, number>;
}

interface Hosted {
  readonly [HOST]: HostNode;
}

const ATTRIBUTES: Record<string, string | undefined> = {
  acceptCharset: 'accept-charset',
  className: 'class',
  defaultChecked: 'checked',
  defaultSelected: 'selected',
  htmlFor: 'for',
  httpEquiv: 'http-equiv',
};

/** What relative addresses are resolved against. */
export function baseUrl(): string {
  return currentUrl().href;
}

function readUrl(node: HostNode, name: string): string {
  const url = getAttribute(node, name);
  const base = baseUrl();
  return url !== null && URL.canParse(url, base) ? new URL(url, base).href : (url ?? '');
}

export function reflect(prototype: Hosted, reflected: Reflected): void {
  const { texts, flags, optionals, urls, integers = {} } = reflected;
  const define = (
    property: string,
    read: (node: HostNode, name: string) => unknown,
    format: (value: unknown) => string | null = toText,
  ): void => {
    const name = ATTRIBUTES[property] ?? property.replace(/^aria/, 'aria-').toLowerCase();
    Object.defineProperty(prototype, property, {
      configurable: true,
      get(this: Hosted) {
        return read(this[HOST], name);
      },
      set(this: Hosted, value: unknown) {
        setAttribute(this[HOST], name, format(value));
      },
    });
  };

  for (const property of texts ? words(texts) : []) {
    define(property, (node, name) => getAttribute(node, name) ?? '');
  }
  for (const property of optionals ? words(optionals) : []) {
    define(property, getAttribute, (value) =>
      value === null || value === undefined ? null : toText(value),
    );
  }
  for (const property of urls ? words(urls) : []) define(property, readUrl);
  for (const property of flags ? words(flags) : []) {
    define(property, hasAttribute, (value) => (value ? '' : null));
  }
  for (const [property, fallback] of Object.entries(integers)) {
    define(property, (node, name) => integerAttribute(node, name) ?? fallback);
  }
}
