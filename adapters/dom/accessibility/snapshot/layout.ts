/** What a browser's layout shows, and what it sets apart, as far as styles alone can tell. */
import { closestHost, type HostChild, type HostNode } from 'furrow';

import { getAttribute } from '../../html/attributes';
import { displayOf, isFoldedAway } from '../../html/display';
import type { Styles } from '../../html/styles';
import { words } from '../../html/words';
import type { DocumentIndex } from '../document-index';

const NEVER_INLINE = words('br button fieldset input meter progress select textarea');

/** Whether the element's text stands apart from that beside it. CSS Display, "Blockification". */
export function isBlock(node: HostNode, styles: Styles): boolean {
  if (NEVER_INLINE.has(node.type) || displayOf(node, styles) !== 'inline') return true;
  if (/^(absolute|fixed)$/.test(styles.own(node, 'position'))) return true;
  if (/^(left|right|inline-)/.test(styles.own(node, 'float'))) return true;
  const box = closestHost(node.parent, (above) => displayOf(above, styles) !== 'contents');
  return box !== null && /flex|grid/.test(displayOf(box, styles));
}

/** Makes the check for an element that a snapshot leaves out. It serves one snapshot. */
export function createOmissionCheck(index: DocumentIndex): (node: HostNode) => boolean {
  const known = new Map<HostNode, boolean>();
  const isGone = (node: HostNode | null): boolean => {
    if (!node) return false;
    const answer =
      known.get(node) ??
      (node.hidden ||
        isFoldedAway(node, index.styles) ||
        getAttribute(node, 'aria-hidden')?.toLowerCase() === 'true' ||
        displayOf(node, index.styles) === 'none' ||
        isGone(node.parent));
    known.set(node, answer);
    return answer;
  };
  // The list that a `select` drops down is drawn by the browser, whatever an option's visibility.
  return (node) => isGone(node) || (node.type !== 'option' && index.concealerOf(node) !== null);
}

export function isUnshownText(text: HostChild, styles: Styles): boolean {
  const { parent, hidden } = text;
  if (hidden || isFoldedAway(text, styles)) return true;
  return parent?.type === 'option' && Boolean(getAttribute(parent, 'label')?.trim());
}
