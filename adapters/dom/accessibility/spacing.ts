import type { HostNode } from 'furrow';

import { hasAttribute } from '../html/attributes';
import { displayOf } from '../html/display';
import type { Styles } from '../html/styles';
import { words } from '../html/words';
import { excluded } from './hiding';

export type End = 'firstChild' | 'lastChild';

const SPACE_AT: Record<End, RegExp> = { firstChild: /^\s/, lastChild: /\s$/ };
const OWN_WORDS = words('br img svg');

/**
 * Where an element parts the words of a name. A browser joins inline text, and keeps the spaces at
 * its ends, which `dom-accessibility-api` would drop.
 *
 * Only a style sheet knows whether a `span` is inline, and jsdom takes none to be. `isWide` gives
 * that reading.
 */
export class Spacing {
  /** Whether the wide reading could differ from the one that was just made. */
  hasJoined = false;

  constructor(readonly isWide = false) {}

  /** A space, or nothing, for one end of the element. */
  at(node: HostNode, end: End, styles: Styles): string {
    const isParted = (this.isWide && !styles.own(node, 'display')) || hasGap(node, end, styles);
    this.hasJoined ||= !isParted;
    return isParted ? ' ' : '';
  }
}

function hasGap(node: HostNode, end: End, styles: Styles): boolean {
  if (displayOf(node, styles) !== 'inline' || OWN_WORDS.has(node.type)) return true;
  if (hasAttribute(node, 'aria-label') || hasAttribute(node, 'aria-labelledby')) return true;
  const child = node[end];
  if (!child || excluded(node, styles)) return false;
  return child.isText ? SPACE_AT[end].test(child.text) : hasGap(child, end, styles);
}
