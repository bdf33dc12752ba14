/** The finders that see components too. */
import { NODE, typeName } from '#core';
import {
  describeValue,
  type Element,
  elementOf,
  type ElementType,
  type Finder,
  type HiddenOptions,
  misuse,
  printValue,
  type TestNode,
  whereProps,
} from 'furrow';

export const typeFinder: Finder<ElementType, HiddenOptions> = {
  skipsHidden: true,
  describe: (type) => `the type \`${typeName(type)}\``,
  find: ({ node }, type) => (elementOf(node) as Element).find(type).map((found) => found[NODE]),
};

export const propsFinder: Finder<object, HiddenOptions> = {
  skipsHidden: true,
  describe: (props) => `the props ${printValue(props, { falsy: true })}`,
  find({ node }, props) {
    if (typeof props !== 'object') {
      throw misuse(`Props to match must be an object, but they are ${describeValue(props)}.`);
    }
    const found = new Set(
      (elementOf(node) as Element).query(whereProps(props)).map((each) => each[NODE]),
    );
    return [...found].filter((each) => !isHandedOn(each, found));
  },
};

/** A component hands its props on, down to a host element. That is one match, not several. */
function isHandedOn({ parent }: TestNode, matches: Set<TestNode>): boolean {
  if (!parent || parent.host) return false;
  return matches.has(parent) || isHandedOn(parent, matches);
}
