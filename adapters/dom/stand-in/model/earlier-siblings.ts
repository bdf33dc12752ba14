/** The `~` combinator. A selector engine would try every earlier sibling, for each element of a list. */
import type { HostNode } from 'furrow';

import { isElement } from '../../html/tree';
import { placeOf, siblingsOf } from './sibling-places';

type Matcher = (node: HostNode) => boolean;

/**
 * The test for an element that follows a sibling which `matches`. `mayMatch` looks only at markup, so
 * the siblings that pass it are found once, and hold until the page changes.
 */
export function followsSibling(matches: Matcher, mayMatch: Matcher): Matcher {
  const candidates = new WeakMap<object, HostNode[]>();
  return (node) => {
    // This list is another after each mutation.
    const siblings = siblingsOf(node);
    if (!candidates.has(siblings))
      candidates.set(siblings, siblings.filter(isElement).filter(mayMatch));

    const place = placeOf(node, 'child', false);
    for (const sibling of candidates.get(siblings) ?? []) {
      if (placeOf(sibling, 'child', false) >= place) break;
      if (matches(sibling)) return true;
    }
    return false;
  };
}
