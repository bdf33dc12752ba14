/** How a browser's own style sheet, under the page's, shows an element. */
import type { HostChild, HostNode } from 'furrow';

import { hasAttribute } from './attributes';
import { inputType } from './input-type';
import { Styles } from './styles';
import { isClosedPopover } from './top-layer';
import { closestAround } from './tree';
import { words } from './words';

const TAGS_BY_DISPLAY = {
  none: 'area base datalist head link meta noscript param rp script style template title',
  block: `address article aside blockquote body dd details dialog div dl dt fieldset figcaption
    figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr html legend main menu nav ol optgroup
    option p pre search section summary ul`,
  'inline-block': 'button input meter progress select textarea',
  'list-item': 'li',
  table: 'table',
  'table-caption': 'caption',
  'table-cell': 'td th',
  'table-column': 'col',
  'table-column-group': 'colgroup',
  'table-footer-group': 'tfoot',
  'table-header-group': 'thead',
  'table-row': 'tr',
  'table-row-group': 'tbody',
};

const DISPLAYS = new Map(
  Object.entries(TAGS_BY_DISPLAY).flatMap(([display, tags]) =>
    Array.from(words(tags), (tag) => [tag, display] as const),
  ),
);

/** The computed `display`. */
export function displayOf(node: HostNode, styles = new Styles()): string {
  if (inputType(node) === 'hidden') return 'none';
  return styles.own(node, 'display') || defaultDisplayOf(node);
}

/** The `display` that the browser's own style sheet gives. */
export function defaultDisplayOf(node: HostNode): string {
  const isClosed = node.type === 'dialog' && !hasAttribute(node, 'open');
  if (isClosed || hasAttribute(node, 'hidden') || isClosedPopover(node)) return 'none';
  return DISPLAYS.get(node.type || 'div') ?? 'inline';
}

/** The computed `visibility`. */
export function visibilityOf(node: HostNode, styles = new Styles()): string {
  return styles.inherited(node, 'visibility')?.[1] ?? 'visible';
}

/** Whether this is the `summary` that opens and closes its `details`. */
export function isSummary(node: HostNode): boolean {
  if (node.type !== 'summary' || node.parent?.type !== 'details') return false;
  return node.parent.children.find((child) => !child.isText && child.type === 'summary') === node;
}

/** The boxes on which `content-visibility` has no effect. */
const UNCONTAINED = /^(contents|inline|inline-table|ruby.*|table(?!-cell$).*)$/;

export function skipsContent(node: HostNode, styles: Styles): boolean {
  return (
    styles.own(node, 'content-visibility') === 'hidden' &&
    !UNCONTAINED.test(displayOf(node, styles))
  );
}

/** Whether the node's parent is shown without it. A closed `details` shows its summary alone. */
export function isFoldedAway(node: HostChild, styles: Styles): boolean {
  const { parent } = node;
  if (!parent) return false;
  const isClosed = parent.type === 'details' && !hasAttribute(parent, 'open');
  return (isClosed && (node.isText || !isSummary(node))) || skipsContent(parent, styles);
}

export function isRendered(node: HostNode, styles = new Styles()): boolean {
  const isGone = (above: HostNode): boolean =>
    displayOf(above, styles) === 'none' || isFoldedAway(above, styles);
  return !closestAround(node, isGone) && visibilityOf(node, styles) === 'visible';
}
