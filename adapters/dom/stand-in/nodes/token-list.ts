/** `classList` and `relList`: a live list of the words in an attribute. */
import type { HostNode } from 'furrow';

import { tokensOf } from '../../html/attributes';
import { makeIterable } from '../../html/list';
import { asText, refusal } from '../checks/refusal';
import { getAttribute, setAttribute } from '../model/attributes';
import { isIndex } from './live-list';

const SOURCE = Symbol('source');

function checkedTokens(given: readonly unknown[]): string[] {
  const tokens = given.map(asText);
  for (const token of tokens) {
    if (token === '') throw refusal('SyntaxError', 'The token provided must not be empty.');
    if (!/[\t\n\f\r ]/.test(token)) continue;
    throw refusal(
      'InvalidCharacterError',
      'The token provided contains HTML space characters, which are not valid in tokens.',
      `The class name ${JSON.stringify(token)} has white space. Pass each name by itself.`,
    );
  }
  return tokens;
}

function read(list: StandInTokenList): string[] {
  return [...new Set(tokensOf(...list[SOURCE]))];
}

function write(list: StandInTokenList, tokens: string[]): void {
  if (tokens.length === 0 && getAttribute(...list[SOURCE]) === null) return;
  list.value = [...new Set(tokens)].join(' ');
}

const BY_INDEX: ProxyHandler<StandInTokenList> = {
  get: (list, key): unknown => Reflect.get(isIndex(key) ? read(list) : list, key),
  has: (list, key) => key in (isIndex(key) ? read(list) : list),
  set: (list, key, value) => !isIndex(key) && Reflect.set(list, key, value),
  ownKeys: (list) => Object.keys(read(list)),
  getOwnPropertyDescriptor: (list, key) =>
    Reflect.getOwnPropertyDescriptor(isIndex(key) ? read(list) : list, key),
};

export class StandInTokenList {
  declare readonly [SOURCE]: [node: HostNode, attribute: string];

  static {
    makeIterable(this.prototype);
  }

  constructor(node: HostNode, attribute: string) {
    Object.defineProperty(this, SOURCE, { value: [node, attribute], configurable: true });
    return new Proxy(this, BY_INDEX);
  }

  get length(): number {
    return read(this).length;
  }

  get value(): string {
    return getAttribute(...this[SOURCE]) ?? '';
  }

  set value(text: string) {
    setAttribute(...this[SOURCE], asText(text));
  }

  item(index: number): string | null {
    return read(this)[index] ?? null;
  }

  contains(token: string): boolean {
    return read(this).includes(token);
  }

  add(...tokens: string[]): void {
    write(this, [...read(this), ...checkedTokens(tokens)]);
  }

  remove(...tokens: string[]): void {
    const removed = checkedTokens(tokens);
    write(
      this,
      read(this).filter((token) => !removed.includes(token)),
    );
  }

  toggle(token: string, force = !this.contains(token)): boolean {
    checkedTokens([token]);
    if (Boolean(force) !== this.contains(token)) this[force ? 'add' : 'remove'](token);
    return Boolean(force);
  }

  replace(old: string, next: string): boolean {
    checkedTokens([old, next]);
    const isPresent = this.contains(old);
    if (isPresent)
      write(
        this,
        read(this).map((token) => (token === old ? next : token)),
      );
    return isPresent;
  }

  /** Of the links that a page may load, this one knows only style sheets. */
  supports(token: string): boolean {
    const [node, attribute] = this[SOURCE];
    if (node.type === 'link' && attribute === 'rel') return token.toLowerCase() === 'stylesheet';
    throw refusal('TypeError', `${attribute} attribute has no supported tokens`);
  }

  toString(): string {
    return this.value;
  }

  [Symbol.iterator](): Iterator<string> {
    return read(this).values();
  }
}
