/** Gives a stand-in class the properties that only mirror an attribute. */
import type { HostNode } from 'furrow';

import { hasAttribute, integerAttribute } from '../../html/attributes';
import { words } from '../../html/words';
import { HOST } from '../../page';
import { asText, refusal } from '../checks/refusal';
import { getAttribute, setAttribute } from '../model/attributes';
import { currentUrl, URL } from '../model/address';
import { keep } from './members';
import { StandInTokenList } from './token-list';

export interface Reflected {
  /** The properties that are texts, between spaces. */
  readonly texts?: string;
  readonly flags?: string;
  /** The properties that are texts, or `null` without the attribute. */
  readonly optionals?: string;
  /** The properties that are texts, resolved against the page's address. */
  readonly urls?: string;
  /** The properties that are live lists of words. */
  readonly tokenLists?: string;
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
  relList: 'rel',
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

/** A limit, whose default is -1, takes no negative number, and a field's `size` no 0. */
function checkedInteger(property: string, fallback: number, given: unknown): string {
  const value = (given as number) | 0;
  const isRefused =
    fallback === -1 ? value < 0 : property === 'size' && fallback > 0 && value === 0;
  if (!isRefused) return String(value);
  const what = value < 0 ? `negative value ${value}` : 'value 0';
  throw refusal('IndexSizeError', `The ${what} cannot be set for the ${property} property.`);
}

export function reflect(prototype: Hosted, reflected: Reflected): void {
  const { texts, flags, optionals, urls, tokenLists, integers = {} } = reflected;
  const define = (
    property: string,
    read: (node: HostNode, name: string) => unknown,
    format: (value: unknown) => string | null = asText,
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
      value === null || value === undefined ? null : asText(value),
    );
  }
  for (const property of urls ? words(urls) : []) define(property, readUrl);
  for (const property of flags ? words(flags) : []) {
    define(property, hasAttribute, (value) => (value ? '' : null));
  }
  for (const property of tokenLists ? words(tokenLists) : []) {
    define(property, (node, name) => keep(node, property, () => new StandInTokenList(node, name)));
  }
  for (const [property, fallback] of Object.entries(integers)) {
    define(
      property,
      (node, name) => integerAttribute(node, name) ?? fallback,
      (value) => checkedInteger(property, fallback, value),
    );
  }
}
