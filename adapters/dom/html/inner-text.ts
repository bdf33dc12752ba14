/** `innerText`: the text as it is rendered. HTML, "The innerText and outerText properties". */
import type { HostChild, HostNode } from 'furrow';

import { displayOf, isFoldedAway, visibilityOf } from './display';
import { Styles } from './styles';
import { textContentOf } from './text-content';
import { closestAround, isConnected, isElement } from './tree';
import { words } from './words';

/** A text, or how many line breaks must be there at least. */
type Piece = string | number;

/** Stands for white space that collapses. HTML's parser lets no text hold it. */
const SOFT = '\0';
const REPLACED = words('audio canvas iframe img input textarea video');
const BLOCKS = words('block flex flow-root grid list-item table table-caption');
const CASES = new Map<string, (text: string) => string>([
  ['uppercase', (text) => text.toUpperCase()],
  ['lowercase', (text) => text.toLowerCase()],
  ['capitalize', (text) => text.replace(/(?<![\p{L}\p{N}'’])\p{L}/gu, (one) => one.toUpperCase())],
]);

function shownText(text: string, parent: HostNode, styles: Styles): string {
  const inherited = (name: string): string | undefined => styles.inherited(parent, name)?.[1];
  const cased = CASES.get(inherited('text-transform') ?? '')?.(text) ?? text;
  const isPre = closestAround(parent, (above) => above.type === 'pre');
  const spacing = inherited('white-space') ?? (isPre ? 'pre' : 'normal');
  if (/^(pre|pre-wrap|break-spaces)$/.test(spacing)) return cased;
  return cased.replace(spacing === 'pre-line' ? /[\t\r ]+/g : /[\t\n\r ]+/g, SOFT);
}

function isFollowed(node: HostNode): boolean {
  const { parent } = node;
  for (let next: HostChild | null = node.next; next; next = next.next)
    if (isElement(next)) return true;
  return node.type === 'tr' && !!parent && parent.type !== 'table' && isFollowed(parent);
}

function piecesIn(node: HostNode, styles: Styles): Piece[] {
  if (REPLACED.has(node.type)) return [''];
  const showsText = visibilityOf(node, styles) === 'visible';
  const hasItems = /flex|grid/.test(displayOf(node, styles));
  return node.children.flatMap((child) => {
    if (isFoldedAway(child, styles)) return [];
    if (isElement(child)) return piecesOf(child, styles, hasItems);
    return child.isText && !child.hidden && showsText ? shownText(child.text, node, styles) : [];
  });
}

function piecesOf(node: HostNode, styles: Styles, isItem: boolean): Piece[] {
  const display = displayOf(node, styles);
  if (display === 'none') return [];
  const inside = piecesIn(node, styles);
  if (visibilityOf(node, styles) !== 'visible') return inside;
  if (node.type === 'br') return ['\n'];
  if (node.type === 'p') return [2, ...inside, 2];
  if (isItem || BLOCKS.has(display)) return [1, ...inside, 1];
  if (display === 'table-cell') return [join(inside), isFollowed(node) ? '\t' : ''];
  if (display === 'table-row') return [...inside, isFollowed(node) ? '\n' : ''];
  return display.startsWith('inline-') ? [join(inside)] : inside;
}

function join(pieces: readonly Piece[]): string {
  let text = '';
  let breaks = 0;
  for (const piece of pieces) {
    if (typeof piece === 'number') breaks = Math.max(breaks, piece);
    else if (piece !== '' && (piece !== SOFT || (text !== '' && breaks === 0))) {
      text += (text === '' ? '' : '\n'.repeat(breaks)) + piece;
      breaks = 0;
    }
  }
  const lines = text.split('\n').map((line) => line.split(SOFT).filter(Boolean).join(' '));
  return lines.join('\n');
}

/** What is not rendered at all gives its `textContent`. */
export function innerTextOf(node: HostNode): string {
  const styles = new Styles();
  const isGone = closestAround(node, (above) => displayOf(above, styles) === 'none');
  return isGone || !isConnected(node) ? textContentOf(node) : join(piecesIn(node, styles));
}
