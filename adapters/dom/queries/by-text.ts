import {
  createTextMatcher,
  describeMatch,
  printTag,
  textOf,
  type Finder,
  type HostNode,
  type Scope,
} from 'furrow';

import { buttonType, inputType } from '../html/input-type';
import { isElement } from '../html/tree';
import { defaultValueOf, valueOf } from '../html/value';
import { listTexts } from './hints';
import type { ByTextOptions, Matcher } from './options';
import { describeSelector, selectorTest, compileSelector } from './selector-option';

/** The text that stands directly in the element. `lineBreak` stands for each `br`. */
function ownText(node: HostNode, lineBreak = ''): string {
  if (node.type === 'textarea') return defaultValueOf(node);
  if (node.type === 'input')
    return buttonType(node) && inputType(node) !== 'image' ? valueOf(node) : '';

  let text = '';
  for (let child = node.firstChild; child; child = child.next) {
    if (child.hidden) continue;
    if (child.isText) text += child.text;
    else if (child.type === 'br') text += lineBreak;
  }
  return text;
}

function hasLineBreak(node: HostNode): boolean {
  let child = node.firstChild;
  while (child && (child.isText || child.type !== 'br')) child = child.next;
  return child !== null;
}

function candidateTest(
  scope: Scope,
  { selector, ignore }: ByTextOptions,
): (node: HostNode) => boolean {
  const isSelected = selectorTest(scope, selector);
  const isIgnored = ignore
    ? compileSelector(scope, ignore)
    : ({ type }: HostNode): boolean =>
        ignore === undefined && (type === 'script' || type === 'style');
  return (node) =>
    (node.parent !== null || isElement(node)) && isSelected(node) && !isIgnored(node);
}

function splitHint(nodes: HostNode[], matches: (text: string) => boolean): string | undefined {
  // Of nested elements that hold the text, the last is the innermost.
  const holder = nodes.findLast((node) => matches(textOf(node)));
  return (
    holder &&
    `The text is in ${printTag(holder)}, but is split among the elements there. ` +
      'Query for one part, or check the whole with `toHaveTextContent`.'
  );
}

export const byText: Finder<Matcher, ByTextOptions> = {
  describe: (match, { selector }) =>
    `the text ${describeMatch(match)}${describeSelector(selector)}`,
  find(scope, match, options) {
    const matches = createTextMatcher(match, options, (node: HostNode) => scope.wrap(node));
    const isCandidate = candidateTest(scope, options);
    return scope.filter((node) => {
      if (!isCandidate(node)) return false;
      const text = ownText(node);
      // A reader takes a `br` for a space, and Testing Library for nothing. Either will do.
      const broken = text && hasLineBreak(node) ? ownText(node, '\n') : text;
      return matches(text, node) || (broken !== text && matches(broken, node));
    });
  },
  hint(scope, match, options) {
    if (typeof match === 'function') return undefined;
    const nodes = scope.filter(candidateTest(scope, options));
    const isNear = createTextMatcher(match, { ...options, exact: false });
    const near = nodes.map((node) => ownText(node, '\n')).filter((text) => isNear(text));
    return (
      splitHint(nodes, createTextMatcher(match, options)) ??
      (near.length > 0 ? listTexts('longer or differently cased texts', near) : undefined)
    );
  },
};
