/**
 * Most names are an `aria-label`, or text in ordinary markup. This gives those exactly as
 * `dom-accessibility-api` would, at a small part of its cost, and declines all others.
 */
import type { HostNode } from 'furrow';

import { getAttribute, hasAttribute } from '../html/attributes';
import { words } from '../html/words';
import type { DocumentIndex } from './document-index';
import { explicitRole } from './explicit-role';
import { excluded } from './hiding';
import type { Spacing } from './spacing';

/** WAI-ARIA, "Roles Supporting Name from Content". */
export const CONTENT_ROLES = words(`button cell checkbox columnheader gridcell heading link menuitem
  menuitemcheckbox menuitemradio option radio row rowheader switch tab tooltip treeitem`);
const CONTENT_TAGS = words('button h1 h2 h3 h4 h5 h6 option td th tr');

/** Tags that give a value, an attribute or one of their children in place of their content. */
const SPECIAL_TAGS = words(`area datalist fieldset img input meter optgroup output progress select
  slot table textarea title`);

function isNamedByContent(node: HostNode): boolean {
  const role = explicitRole(node);
  if (role) return CONTENT_ROLES.has(role);
  return node.type === 'a' ? hasAttribute(node, 'href') : CONTENT_TAGS.has(node.type);
}

function isHidden(node: HostNode, index: DocumentIndex): boolean {
  return excluded(node, index.styles) !== undefined || index.concealerOf(node) !== null;
}

function refersElsewhere(node: HostNode): boolean {
  return hasAttribute(node, 'aria-labelledby') || hasAttribute(node, 'aria-owns');
}

/** What a descendant adds to a name. */
function partOf(node: HostNode, index: DocumentIndex, spacing: Spacing): string | undefined {
  if (SPECIAL_TAGS.has(node.type)) return undefined;
  if (isHidden(node, index)) return '';
  const isPlain =
    !hasAttribute(node, 'role') && !hasAttribute(node, 'aria-label') && !refersElsewhere(node);
  return isPlain ? contentOf(node, index, spacing) : undefined;
}

function contentOf(node: HostNode, index: DocumentIndex, spacing: Spacing): string | undefined {
  let text = '';
  for (let child = node.firstChild; child; child = child.next) {
    if (child.isText) {
      if (!child.hidden) text += child.text;
      continue;
    }
    const part = partOf(child, index, spacing);
    if (part === undefined) return undefined;
    text +=
      spacing.at(child, 'firstChild', index.styles) +
      part +
      spacing.at(child, 'lastChild', index.styles);
  }
  return text.trim();
}

export function plainName(
  node: HostNode,
  index: DocumentIndex,
  spacing: Spacing,
): string | undefined {
  if (!isNamedByContent(node) || refersElsewhere(node)) return undefined;
  if (isHidden(node, index)) return '';

  const isPlain = !SPECIAL_TAGS.has(node.type) && index.labelsOf(node).length === 0;
  const name =
    getAttribute(node, 'aria-label')?.trim() || (isPlain && contentOf(node, index, spacing));
  return name ? name.replace(/\s\s+/g, ' ') : undefined;
}
