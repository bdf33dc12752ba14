import { closestHost, type HostNode } from 'furrow';

import { actionRules } from '../rules';
import { getAttribute, hasAttribute, integerAttribute } from './attributes';
import { isChecked, radioGroup } from './checked';
import { isRendered, isSummary } from './display';
import { isDisabled } from './forms';
import { Styles } from './styles';
import { inertBy } from './top-layer';
import { descendants, isConnected, rootOf } from './tree';
import { words } from './words';

const CONTROLS = words('button iframe input select textarea');

function isEditingHost(node: HostNode): boolean {
  const editable = getAttribute(node, 'contenteditable');
  return editable === '' || editable === 'true' || editable === 'plaintext-only';
}

/** The `contentEditable` element that this node is, or is in. */
export function editingHostOf(node: HostNode): HostNode | null {
  const nearest = closestHost(node, (above) => hasAttribute(above, 'contenteditable'));
  return nearest && isEditingHost(nearest) ? nearest : null;
}

function takesFocusByDefault(node: HostNode): boolean {
  if (node.type === 'a') return hasAttribute(node, 'href');
  if (node.type === 'audio' || node.type === 'video') return hasAttribute(node, 'controls');
  return CONTROLS.has(node.type) || isSummary(node) || isEditingHost(node);
}

export function tabIndexOf(node: HostNode): number {
  return integerAttribute(node, 'tabindex') ?? (takesFocusByDefault(node) ? 0 : -1);
}

export function isFocusable(node: HostNode): boolean {
  return takesFocus(node, new Styles());
}

function takesFocus(node: HostNode, styles: Styles): boolean {
  return (
    (takesFocusByDefault(node) || integerAttribute(node, 'tabindex') !== undefined) &&
    !isDisabled(node) &&
    isConnected(node) &&
    (actionRules().focusesHidden || isInReach(node, styles))
  );
}

function isInReach(node: HostNode, styles: Styles): boolean {
  return isRendered(node, styles) && !inertBy(node);
}

/** A radio group is one stop: its checked button if it has one. */
function isTabStop(node: HostNode, from: HostNode, styles: Styles): boolean {
  if (!takesFocus(node, styles)) return false;
  const group = radioGroup(node);
  if (group.includes(from)) return false;
  return isChecked(node) || !group.some((radio) => isChecked(radio) && takesFocus(radio, styles));
}

/**
 * Where Tab leads from a node. Past the last stop, the focus leaves the page: `null`. `isStop` may
 * read styles, which is slow, so it is asked only until one is found.
 */
export function nextTabStop(
  from: HostNode,
  backwards: boolean,
  isStop: (node: HostNode, from: HostNode, styles: Styles) => boolean = isTabStop,
): HostNode | null {
  const rank = (node: HostNode): number => Math.max(tabIndexOf(node), 0) || Number.MAX_SAFE_INTEGER;
  const styles = new Styles();
  const nodes = descendants(rootOf(from), (node) => node === from || tabIndexOf(node) >= 0);
  const isAtStart = from.type === 'body';
  if (isAtStart) nodes.splice(nodes.indexOf(from), 1);
  // From outside the sequence, such as a heading that a script focused, the way on is by position.
  if (isAtStart || tabIndexOf(from) >= 0) nodes.sort((a, b) => rank(a) - rank(b));
  if (backwards) nodes.reverse();
  return nodes.slice(nodes.indexOf(from) + 1).find((node) => isStop(node, from, styles)) ?? null;
}
