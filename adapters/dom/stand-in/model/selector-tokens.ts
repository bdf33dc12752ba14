/** Parses selectors. */
import type * as CssWhat from 'css-what';

import { words } from '../../html/words';
import { BUILT_IN, PSEUDO_CLASSES } from './pseudo-classes';

export type Token = CssWhat.Selector;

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
