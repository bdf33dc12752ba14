/** What hides an element from assistive technology, and what hides it from sight. */
import { inheritedHiding, type Hiding, type HostNode } from 'furrow';

import { getAttribute, hasAttribute } from '../model/attributes';
import { displayOf, isFoldedAway } from '../model/display';
import { styleOf } from '../model/style';
import { DocumentIndex } from './document-index';

type Cause = (node: HostNode) => string | undefined;

const NOT_OPEN = 'the lack of `open`';

const undisplayed: Cause = (node) => {
  if (hasAttribute(node, 'hidden')) return '`hidden`';
  if (displayOf(node) !== 'none') return undefined;
  if (styleOf(node).has('display')) return '`display: none`';
  return node.type === 'dialog' ? NOT_OPEN : "the browser's own `display: none`";
};

/** Why the node takes itself and all below it out of the accessibility tree, if it does. */
export const excluded: Cause = (node) =>
  getAttribute(node, 'aria-hidden') === 'true' ? '`aria-hidden`' : undisplayed(node);

const unseen: Cause = (node) => {
  if (Number.parseFloat(styleOf(node).get('opacity') ?? '') <= 0) return '`opacity: 0`';
  return isFoldedAway(node) ? NOT_OPEN : undisplayed(node);
};

function createCheck(cause: Cause): (node: HostNode) => Hiding | undefined {
  const inherited = inheritedHiding(cause);
  const index = new DocumentIndex();
  const concealment = (node: HostNode | null): Hiding | undefined =>
    node ? { node, by: `\`visibility: ${styleOf(node).get('visibility')}\`` } : undefined;
  return (node) => inherited(node) ?? concealment(index.concealerOf(node));
}

export function createHidingCheck(): (node: HostNode) => Hiding | undefined {
  return createCheck(excluded);
}

export function invisibilityOf(node: HostNode): Hiding | undefined {
  const hiding = createCheck(unseen)(node);
  const details = hiding?.by === NOT_OPEN && isFoldedAway(hiding.node) && hiding.node.parent;
  return details ? { node: details, by: NOT_OPEN } : hiding;
}
