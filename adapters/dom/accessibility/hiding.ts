/** What hides an element from assistive technology, and what hides it from sight. */
import { inheritedHiding, type Hiding, type HostNode } from 'furrow';

import { getAttribute, hasAttribute } from '../html/attributes';
import { displayOf, isFoldedAway, skipsContent } from '../html/display';
import { Styles } from '../html/styles';
import { inertBy, isClosedPopover } from '../html/top-layer';
import { rootOf, shownIn } from '../html/tree';
import { DocumentIndex } from './document-index';

type Cause = (node: HostNode, styles: Styles) => string | undefined;

const NOT_OPEN = 'the lack of `open`';

/** Stands for a cause that lies with the parent. */
const FOLDED = 'its parent';

const undisplayed: Cause = (node, styles) => {
  if (hasAttribute(node, 'hidden')) return '`hidden`';
  if (displayOf(node, styles) !== 'none') return undefined;
  if (styles.own(node, 'display')) return '`display: none`';
  if (isClosedPopover(node)) return 'a closed `popover`';
  return node.type === 'dialog' ? NOT_OPEN : "the browser's own `display: none`";
};

/** Why the node takes itself and all below it out of the accessibility tree, if it does. */
export const excluded: Cause = (node, styles) =>
  getAttribute(node, 'aria-hidden') === 'true' ? '`aria-hidden`' : undisplayed(node, styles);

const unseen: Cause = (node, styles) => {
  if (Number.parseFloat(styles.own(node, 'opacity')) <= 0) return '`opacity: 0`';
  return isFoldedAway(node, styles) ? FOLDED : undisplayed(node, styles);
};

function createCheck(cause: Cause): (node: HostNode) => Hiding | undefined {
  const index = new DocumentIndex();
  const inherited = inheritedHiding((node) => cause(node, index.styles));
  const concealment = (node: HostNode | null): Hiding | undefined =>
    node ? { node, by: `\`visibility: ${index.styles.own(node, 'visibility')}\`` } : undefined;
  const check = (node: HostNode): Hiding | undefined => {
    const own = inherited(node) ?? concealment(index.concealerOf(node));
    const host = own ? null : shownIn(rootOf(node));
    return host ? check(host) : own;
  };
  return check;
}

export function createHidingCheck(): (node: HostNode) => Hiding | undefined {
  const hidingOf = createCheck(excluded);
  return (node) => hidingOf(node) ?? inertBy(node);
}

export function invisibilityOf(node: HostNode): Hiding | undefined {
  const hiding = createCheck(unseen)(node);
  const folder = hiding?.by === FOLDED && hiding.node.parent;
  if (!folder) return hiding;
  const isSkipped = skipsContent(folder, new Styles());
  return { node: folder, by: isSkipped ? '`content-visibility: hidden`' : NOT_OPEN };
}
