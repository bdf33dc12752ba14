import { textOf, type HostChild, type HostNode } from 'furrow';
import type * as CssSelect from 'css-select';

import { checkingSelector } from '../../html/selector';
import { descendants, isElement, localNameOf } from '../../html/tree';
import { pageRules } from '../../rules';
import { refusal } from '../checks/refusal';
import { standardTokens } from '../checks/selector-syntax';
import { getAttribute } from './attributes';
import { followsSibling } from './earlier-siblings';
import { elementBeside, FORMULA, PSEUDO_CLASSES, type Test } from './pseudo-classes';
import { isCombinator, tokenize, type Token } from './selector-tokens';
import { siblingsOf } from './sibling-places';

type Matcher = (node: HostNode) => boolean;

/** css-select puts its own `:checked` before a function of that name, so these get other names. */
const OWN = 'furrow-';

const OPTIONS: CssSelect.Options<HostChild, HostNode> = {
  cacheResults: false,
  relativeSelector: false,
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

const pseudo = (name: string, data: Token[][] | null = null): Token =>
  ({ type: 'pseudo', name, data }) as Token;

type Pseudos = Record<string, Test>;

/** Gives the token as css-select must get it. The tests that this needs are added to `pseudos`. */
function adapt(token: Token, pseudos: Pseudos, scope?: HostNode): Token {
  // No element is a pseudo-element.
  if (token.type === 'pseudo-element') return pseudo('is', []);
  if (token.type === 'attribute' && token.action === 'equals' && token.value === 'null') {
    const isAbsent: Test = (node) =>
      pageRules().readsAbsentAsNull && getAttribute(node, token.name.toLowerCase()) === null;
    return pseudo('is', [[token], [ownPseudo(isAbsent, pseudos)]]);
  }
  if (token.type !== 'pseudo') return token;

  const { name, data } = token;
  if (!Array.isArray(data)) {
    const test =
      !name.startsWith('nth-') || FORMULA.test(data ?? '') ? PSEUDO_CLASSES.get(name) : null;
    if (test) pseudos[OWN + name] = test;
    return test ? { ...token, name: OWN + name } : token;
  }
  if (name !== 'has') {
    return pseudo(
      name,
      data.map((inner) => adaptPath(inner, pseudos, scope)),
    );
  }
  const tests = data.map(compileRelative);
  return ownPseudo((node) => tests.some((test) => test(node)), pseudos);
}

function ownPseudo(test: Test, pseudos: Pseudos): Token {
  const name = OWN + Object.keys(pseudos).length;
  pseudos[name] = test;
  return pseudo(name);
}

const ANY = { type: 'universal', namespace: null } as Token;

/** The same for a whole selector. What stands before its last `~` becomes one test. */
function adaptPath(tokens: Token[], pseudos: Pseudos, scope?: HostNode): Token[] {
  const at = tokens.findLastIndex(({ type }) => type === 'sibling');
  const rest = tokens.slice(at + 1).map((token) => adapt(token, pseudos, scope));
  if (at === -1) return rest;

  const before = tokens.slice(0, at);
  const markup = before.map((token) => (token.type === 'pseudo' ? ANY : token));
  const matches = compileTokens([before], scope, { ...pseudos });
  return [ownPseudo(followsSibling(matches, compileTokens([markup])), pseudos), ...rest];
}

/** One argument of `:has`. css-select would let the element itself be the `.a` of `:has(.a b)`. */
function compileRelative(tokens: Token[]): Matcher {
  const path = isCombinator(tokens[0]) ? tokens : [{ type: 'descendant' } as Token, ...tokens];
  const isSideways = path[0]?.type === 'adjacent' || path[0]?.type === 'sibling';
  let anchor: HostNode | undefined;
  const matches = compileTokens([[pseudo('anchor'), ...path]], undefined, {
    anchor: (node) => node === anchor,
  });
  const isFound = (inside: HostNode): boolean => descendants(inside, matches).length > 0;
  return (node) => {
    anchor = node;
    let found = !isSideways && isFound(node);
    let next = isSideways ? elementBeside(node, 'next') : null;
    for (let reach = reachOf(path); next && !found && reach > 0; reach -= 1) {
      found = matches(next) || isFound(next);
      next = elementBeside(next, 'next');
    }
    anchor = undefined;
    return found;
  };
}

/** How many of the following siblings a relative selector can get to. */
function reachOf(path: readonly Token[]): number {
  const steps = path.filter(isCombinator);
  return steps.some(({ type }) => type === 'sibling') ? Infinity : steps.length;
}

export function compileTokens(
  list: readonly Token[][],
  scope?: HostNode,
  pseudos: Pseudos = {},
): Matcher {
  const { compile } = require('css-select') as typeof CssSelect;
  const adapted = list.map((tokens) => adaptPath(tokens, pseudos, scope));
  return compile(adapted, { ...OPTIONS, pseudos }, scope && isElement(scope) ? [scope] : undefined);
}

const MOST_COMPILED = 500;

/** Gives the test for a CSS selector. `scope` is what `:scope` stands for. */
type Compiler = (selector: string, scope?: HostNode) => Matcher;

/** Kits ask `matches` and `closest` the same few selectors over and over. */
function remembering(compile: Compiler): Compiler {
  const compiled = new Map<string, Matcher>();
  return (selector, scope) => {
    let matches = compiled.get(selector);
    if (matches) return matches;
    matches = compile(selector, scope);
    if (compiled.size === MOST_COMPILED) compiled.clear();
    if (!/:scope/i.test(selector)) compiled.set(selector, matches);
    return matches;
  };
}

export const compileSelector = remembering((selector, scope) =>
  checkingSelector(selector, () => compileTokens(tokenize(selector), scope)),
);

/** For `querySelector` and its kin, which take no more than a DOM's do. */
export const compileScriptSelector = remembering((selector, scope) => {
  try {
    return checkingSelector(selector, () => compileTokens(standardTokens(selector), scope));
  } catch (error) {
    throw refusal('SyntaxError', `'${selector}' is not a valid selector`, (error as Error).message);
  }
});
