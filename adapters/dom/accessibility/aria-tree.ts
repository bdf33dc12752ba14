/** The accessibility tree of a page, as Playwright builds it for an ARIA snapshot. */
import { closestHost, type AriaChild, type AriaNode, type HostChild, type HostNode } from 'furrow';

import { getAttribute, hasAttribute, tokensOf } from '../html/attributes';
import { isFoldedAway } from '../html/display';
import { inputType } from '../html/input-type';
import { valueOf } from '../html/value';
import { words } from '../html/words';
import { DocumentIndex } from './document-index';
import { excluded } from './hiding';
import { isBlock, snapshotName } from './snapshot-name';
import { snapshotRole } from './snapshot-role';
import { snapshotStates } from './snapshot-states';

const NO_VALUE = words('checkbox file radio');

export function ariaTreeOf(roots: readonly HostChild[]): AriaChild[] {
  const index = new DocumentIndex();
  /** A node shows once, although `aria-owns` may lead to it again. */
  const visited = new Set<HostChild>();

  const isGone = (node: HostNode): boolean =>
    node.hidden || isFoldedAway(node) || excluded(node, index.styles) !== undefined;
  /** For a node that was not reached through its parent. */
  const isShown = (node: HostChild): boolean => !closestHost(node.parent, isGone);

  const contentOf = (node: HostNode, holder: string | undefined): AriaChild[] => {
    const owned = tokensOf(node, 'aria-owns').flatMap((id) => index.elementById(node, id) ?? []);
    return [...node.children, ...owned.filter(isShown)].flatMap((child) => visit(child, holder));
  };

  /** `holder` is the role of the nearest node above that has one. */
  function visit(node: HostChild, holder: string | undefined): AriaChild[] {
    if (visited.has(node)) return [];
    visited.add(node);
    if (node.isText)
      return node.hidden || holder === 'textbox' || isUnshownText(node) ? [] : [node.text];
    if (isGone(node) || index.concealerOf(node)) return [];

    const role = snapshotRole(node, index);
    const content = fieldValue(node) ?? contentOf(node, role ?? holder);
    if (role) return [describe(node, role, content, index)];
    return isBlock(node, index.styles) ? [' ', ...content, ' '] : content;
  }
  return roots.filter(isShown).flatMap((root) => visit(root, undefined));
}

function isUnshownText({ parent }: HostChild): boolean {
  if (parent?.type === 'details') return !hasAttribute(parent, 'open');
  return parent?.type === 'option' && Boolean(getAttribute(parent, 'label')?.trim());
}

function fieldValue(node: HostNode): string[] | undefined {
  const hasValue =
    node.type === 'textarea' || (node.type === 'input' && !NO_VALUE.has(inputType(node) ?? ''));
  return hasValue ? [valueOf(node)] : undefined;
}

function describe(
  node: HostNode,
  role: string,
  children: AriaChild[],
  index: DocumentIndex,
): AriaNode {
  const name = snapshotName(node, role, index);
  const href = role === 'link' ? getAttribute(node, 'href') : null;
  const placeholder = role === 'textbox' ? getAttribute(node, 'placeholder') : null;
  return {
    role,
    name,
    states: snapshotStates(node, role, index),
    properties: {
      url: href?.replace(/^(data:[^,]*,).*/s, '$1…'),
      placeholder: placeholder === name ? undefined : (placeholder ?? undefined),
    },
    children,
  };
}
