import { textOf, type HostChild, type HostNode } from 'furrow';
import type * as CssSelect from 'css-select';
import type * as CssWhat from 'css-what';

import { checkingSelector } from '../../html/selector';
import { isElement, localNameOf } from '../../html/tree';
import { words } from '../../html/words';
import { getAttribute } from './attributes';
import { BUILT_IN, elementBeside, FORMULA, PSEUDO_CLASSES } from './pseudo-classes';
import { siblingsOf } from './sibling-places';

type Token = CssWhat.Selector;
type Matcher = (node: HostNode) => boolean;

/** css-select puts its own `:checked` before a function of that name, so these get other names. */
const OWN = 'furrow-';

const OPTIONS: CssSelect.Options<HostChild, HostNode> = {
  cacheResults: false,
  relativeSelector: false,
  pseudos: Object.fromEntries([...PSEUDO_CLASSES].map(([name, test]) => [OWN + name, test])),
  adapter: {
    isTag: isElement,
    getName: (node) => localNameOf(node).toLowerCase(),
    getAttributeValue: (node, name) => getAttribute(node, name) ?? undefined,
    hasAttrib: (node, name) => getAttribute(node, name) !== null,
    getParent: (node) => node.parent,
    getChildren: (node) => (node.isText ? [] : node.children),
    getSiblings: siblingsOf,
    prevElementSibling: (node) => elementBeside(node as HostNode, 'previous'),
    getText: (node) => (node.isText ? node.text : textOf(node)),
    removeSubsets: (nodes) => nodes,
  },
};

const COMBINATORS = words('adjacent child descendant sibling');

export function isCombinator(token: Token | undefined): boolean {
  return COMBINATORS.has(token?.type ?? '');
}

/** Whether a browser would take the selector. css-what also takes those of jQuery, and any prefix. */
function isStandard(tokens: Token[], mayBeRelative = false, isInHas = false): boolean {
  if (tokens.length === 0 || isCombinator(tokens.at(-1))) return false;
  if (isCombinator(tokens[0]) && !mayBeRelative) return false;
  return tokens.every((token) => {
    if (token.type === 'pseudo-element') return !/^-(?!webkit-)/.test(token.name);
    if (token.type === 'attribute') return token.action !== 'not';
    if (token.type !== 'pseudo') return token.type !== 'parent';
    if (!PSEUDO_CLASSES.has(token.name) && !BUILT_IN.has(token.name)) return false;
    if (!Array.isArray(token.data)) return true;
    const isHas = token.name === 'has';
    if (isHas && isInHas) return false;
    // `:is` and `:where` forgive: they drop what they do not know.
    const kept = token.data.filter((inner) => isStandard(inner, isHas, isHas || isInHas));
    const isWhole = kept.length === token.data.length;
    token.data = kept;
    return isWhole || token.name === 'is' || token.name === 'where';
  });
}

/** Throws for a selector that does not parse, or, if asked, for one that is not standard. */
export function tokenize(selector: string, only?: 'standard'): Token[][] {
  // Required late: most test files use no selector, and Jest evaluates modules anew for each.
  const list = (require('css-what') as typeof CssWhat).parse(selector);
  if (only && !list.every((tokens) => isStandard(tokens))) throw new Error('It is not standard.');
  return list;
}

function adapt(token: Token): Token {
  // No element is a pseudo-element.
  if (token.type === 'pseudo-element') return { type: 'pseudo', name: 'is', data: [] } as Token;
  if (token.type !== 'pseudo') return token;
  const data = Array.isArray(token.data) ? token.data.map((inner) => inner.map(adapt)) : token.data;
  const isOwn =
    PSEUDO_CLASSES.has(token.name) &&
    (!token.name.startsWith('nth-') || FORMULA.test(data as string));
  return { ...token, name: isOwn ? OWN + token.name : token.name, data };
}

export function compileTokens(list: readonly Token[][], scope?: HostNode): Matcher {
  const { compile } = require('css-select') as typeof CssSelect;
  const adapted = list.map((tokens) => tokens.map(adapt));
  return compile(adapted, OPTIONS, scope && isElement(scope) ? [scope] : undefined);
}

/** Kits ask `matches` and `closest` the same few selectors over and over. */
const compiled = new Map<string, Matcher>();
const MOST_COMPILED = 500;

/** The test for a CSS selector. `scope` is what `:scope` stands for. */
export function compileSelector(selector: string, scope?: HostNode): Matcher {
  let matches = compiled.get(selector);
  if (matches) return matches;
  matches = checkingSelector(selector, () => compileTokens(tokenize(selector), scope));
  if (compiled.size === MOST_COMPILED) compiled.clear();
  if (!/:scope/i.test(selector)) compiled.set(selector, matches);
  return matches;
}
