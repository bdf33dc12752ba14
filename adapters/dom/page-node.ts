/** From a node of either page to Furrow's fluent API, whoever made the root that rendered it. */
import { admitRootIn, admitRootOf, isHandle, isPageNode, NODE } from '#core';
import { describeValue, elementOf, misuse, nodeOf, TestNode } from 'furrow';

import { adapters } from './adapter';
import type { DomElement } from './element';
import { findElement, isStandIn } from './page';
// It is what gives an `Element` its queries.
import './render';

/** The tree that Furrow's own renderer has put into a node of the test's, by that node. */
export const ownRoots: WeakMap<object, TestNode> = new WeakMap();

/**
 * The live `Element` of a node, or for a root's container the one that holds its whole tree. A root
 * that Furrow did not make keeps its own scheduling, and React's warnings of a missing `act`.
 */
export function elementOfPageNode(node: unknown): DomElement {
  if (isHandle(node) && !isStandIn(node)) return elementOf(node[NODE]) as DomElement;
  const host = isPageNode(node) ? findElement(node) : null;
  if (!host || host.type === '#other') {
    // It has the words for `null`, a promise and the other usual mistakes.
    if (!isPageNode(node)) nodeOf(node, 'elementOf');
    throw misuse(`\`elementOf\` expects an element of the page, but got ${describeValue(node)}.`);
  }

  const own = ownRoots.get(node as object);
  if (own && !host.fiber) return elementOf(own) as DomElement;

  const like = isStandIn(node) ? adapters.reactDomOnStandIn : adapters.reactDomOnRealPage;
  const isRendered = admitRootOf(node as object, like);
  const container = admitRootIn(node as object, like);
  return elementOf(
    TestNode.of(isRendered && host.fiber ? host : (container ?? host)),
  ) as DomElement;
}
