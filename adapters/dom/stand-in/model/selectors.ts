import { textOf, type HostChild, type HostNode } from 'furrow';
import type * as CssSelect from 'css-select';

import { hasAttribute } from '../../html/attributes';
import { isDisabled, isListed } from '../../html/forms';
import { isCheckable } from '../../html/input-type';
import { checkingSelector } from '../../html/selector';
import { contains, isElement, localNameOf } from '../../html/tree';
import { getAttribute } from './attributes';
import { isChecked, isIndeterminate } from './checked';
import { isSelected } from './options';
import { focusedNode } from './skeleton';
import { isValid, willValidate } from './validity';

type Test = (node: HostNode) => boolean;
type Options = CssSelect.Options<HostChild, HostNode>;

const isValidated: Test = (node) => node.type === 'form' || willValidate(node);
const isFocused: Test = (node) => focusedNode() === node;

/** The pseudo-classes that read state, which no attribute shows. */
const STATES: Record<string, Test> = {
  checked: (node) =>
    node.type === 'option' ? isSelected(node) : isCheckable(node) && isChecked(node),
  indeterminate: (node) => isIndeterminate(node),
  disabled: (node) => isDisabled(node),
  enabled: (node) => (isListed(node) || node.type.startsWith('opt')) && !isDisabled(node),
  valid: (node) => isValidated(node) && isValid(node),
  invalid: (node) => isValidated(node) && !isValid(node),
  focus: isFocused,
  'focus-visible': isFocused,
  'focus-within'(node) {
    const focused = focusedNode();
    return focused !== null && contains(node, focused);
  },
};

const OPTIONS: Options = {
  cacheResults: false,
  relativeSelector: false,
  // css-select puts its own `:checked` before a function of that name, but not before an alias.
  pseudos: Object.fromEntries(
    Object.entries(STATES).flatMap(([name, test]): [string, string | Test][] => [
      [name, `:furrow-${name}`],
      [`furrow-${name}`, test],
    ]),
  ),
  adapter: {
    isTag: isElement,
    getName: (node) => localNameOf(node).toLowerCase(),
    getAttributeValue: (node, name) => getAttribute(node, name) ?? undefined,
    hasAttrib: hasAttribute,
    getParent: (node) => node.parent,
    getChildren: (node) => (node.isText ? [] : node.children),
    getSiblings: (node) => node.parent?.children ?? [node],
    prevElementSibling(node) {
      let sibling = node.previous;
      while (sibling?.isText) sibling = sibling.previous;
      return sibling;
    },
    getText: (node) => (node.isText ? node.text : textOf(node)),
    removeSubsets: (nodes) => nodes,
  },
};

/** The test for a CSS selector. `scope` is what `:scope` stands for. */
export function compileSelector(selector: string, scope?: HostNode): Test {
  // Required late: most test files use no selector, and Jest evaluates modules anew for each.
  const { compile } = require('css-select') as typeof CssSelect;
  const context = scope && isElement(scope) ? [scope] : undefined;
  return checkingSelector(selector, () => compile(selector, OPTIONS, context));
}
