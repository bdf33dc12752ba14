/** The selectors of a rule, with what the cascade must know of each. */
import type { HostNode } from 'furrow';

import { itemsOf } from '../../html/css-text';
import { isCombinator, tokenize, type Token } from '../model/selector-tokens';
import { compileTokens } from '../model/selectors';

export interface Selector {
  readonly specificity: number;
  /**
   * The rarest thing that an element must have to match: an id (`#a`), a class (`.a`), an attribute
   * (`[a` or `[a=b`), an ancestor with an id or a class (`^.a`), a tag, or else `*`.
   */
  readonly key: string;
  /** The pseudo-element that it styles, such as `before`, or `''`. */
  readonly pseudoElement: string;
  readonly matches: (node: HostNode) => boolean;
}

export const ABOVE = '^';

const [TAG, CLASS, ID] = [1, 2 ** 10, 2 ** 20];

/** css-what gives `.a` and `#a` as attributes, which only this mark tells from `[id=a]`. */
function shortKey(token: Token): string | undefined {
  if (token.type !== 'attribute' || token.ignoreCase !== 'quirks') return undefined;
  return `${token.name === 'id' ? '#' : '.'}${token.value}`;
}

function weightOf(token: Token): number {
  if (token.type === 'tag' || token.type === 'pseudo-element') return TAG;
  if (token.type === 'attribute') return shortKey(token)?.startsWith('#') ? ID : CLASS;
  if (token.type !== 'pseudo' || token.name === 'where') return 0;
  if (Array.isArray(token.data)) return highest(token.data);
  const among = /\sof\s(.*)/s.exec(token.data ?? '')?.[1];
  return CLASS + (among ? highest(tokenize(among)) : 0);
}

function specificityOf(tokens: readonly Token[]): number {
  return tokens.reduce((sum, token) => sum + weightOf(token), 0);
}

function highest(list: readonly Token[][]): number {
  return Math.max(0, ...list.map(specificityOf));
}

function attributeKey(token: Token): string | undefined {
  if (token.type !== 'attribute' || token.action === 'not') return undefined;
  return `[${token.name}${token.action === 'equals' ? `=${token.value}` : ''}`.toLowerCase();
}

/** `:is(.a)` asks as much as `.a` does. Nesting writes such groups. */
function keysInGroup(token: Token): string[] {
  const isGroup = token.type === 'pseudo' && (token.name === 'is' || token.name === 'where');
  const [only, another] = isGroup && Array.isArray(token.data) ? token.data : [];
  return only && !another ? [keyOf(only)] : [];
}

const isName = (key: string | undefined): boolean => /^[#.]/.test(key ?? '');

function nameKey(compound: readonly Token[]): string | undefined {
  return compound.map(shortKey).find(Boolean) ?? compound.flatMap(keysInGroup).find(isName);
}

function ancestorKey(tokens: readonly Token[]): string | undefined {
  let key: string | undefined;
  let start = 0;
  tokens.forEach((token, at) => {
    if (!isCombinator(token)) return;
    const leadsDown = token.type === 'child' || token.type === 'descendant';
    if (leadsDown) key = nameKey(tokens.slice(start, at)) ?? key;
    start = at + 1;
  });
  return key && ABOVE + key;
}

function keyOf(tokens: readonly Token[]): string {
  const subject = tokens.slice(tokens.findLastIndex(isCombinator) + 1);
  return (
    nameKey(subject) ??
    ancestorKey(tokens) ??
    subject.map(attributeKey).find(Boolean) ??
    subject.flatMap(keysInGroup).find((key) => key !== '*') ??
    subject.find((token) => token.type === 'tag')?.name.toLowerCase() ??
    '*'
  );
}

function describe(tokens: Token[]): Selector {
  const at = tokens.findIndex((token) => token.type === 'pseudo-element');
  const own = at === -1 ? tokens : [...tokens.slice(0, at), ANY];
  let test: Selector['matches'] | undefined;
  return {
    specificity: specificityOf(tokens),
    key: keyOf(own),
    pseudoElement: at === -1 ? '' : tokens.slice(at).map(nameOf).join(':'),
    matches: (node) => (test ??= compileOrNever(own))(node),
  };
}

const ANY = { type: 'universal', namespace: null } as Token;
const nameOf = (token: Token): string => ('name' in token ? token.name : token.type);

function compileOrNever(tokens: Token[]): Selector['matches'] {
  try {
    return compileTokens([tokens]);
  } catch {
    return () => false;
  }
}

/** As in a browser, one selector that is not valid drops the whole list. */
export function parseSelectors(text: string): Selector[] {
  try {
    return tokenize(text, 'standard').map(describe);
  } catch {
    return [];
  }
}

const NESTING = /\\[^]|"[^"]*"|'[^']*'|&/g;

/** Writes a nested rule's selectors out in full. `outer` is one simple selector, such as `:is(a, b)`. */
export function nest(text: string, outer: string): string {
  const full = itemsOf(text).map((item) => {
    const replaced = item.replace(NESTING, (piece) => (piece === '&' ? outer : piece));
    return replaced === item || /^[>+~]/.test(item) ? `${outer} ${replaced}` : replaced;
  });
  return full.join(', ');
}
