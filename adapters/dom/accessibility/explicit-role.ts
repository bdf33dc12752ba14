/** The `role` attribute, by WAI-ARIA. */
import type { HostNode } from 'furrow';

import { hasAttribute, tokensOf } from '../html/attributes';
import { tabIndexOf } from '../html/focusable';
import { words } from '../html/words';
import { ROLES } from './aria-tables';

const KNOWN = new Set(ROLES);
export const SYNONYMS = new Map([
  ['none', 'presentation'],
  ['image', 'img'],
]);

/** WAI-ARIA, "Presentational Roles Conflict Resolution". */
const GLOBAL_ATTRIBUTES = [
  ...words(`aria-atomic aria-busy aria-controls aria-current aria-describedby aria-description
    aria-details aria-flowto aria-keyshortcuts aria-label aria-labelledby aria-live aria-owns
    aria-relevant aria-roledescription`),
];

export function mustBeExposed(node: HostNode): boolean {
  return (
    tabIndexOf(node) >= 0 ||
    hasAttribute(node, 'tabindex') ||
    GLOBAL_ATTRIBUTES.some((name) => hasAttribute(node, name))
  );
}

/** One spelling for a role that has two. */
export function canonicalRole(role: string): string {
  return SYNONYMS.get(role) ?? role;
}

export function isAriaRole(role: string): boolean {
  return KNOWN.has(canonicalRole(role));
}

/** The first word of the `role` attribute that a browser knows, unless it must ignore it. */
export function explicitRole(node: HostNode): string | undefined {
  if (!hasAttribute(node, 'role')) return undefined;
  const role = tokensOf(node, 'role')
    .map((token) => canonicalRole(token.toLowerCase()))
    .find((token) => KNOWN.has(token));
  return role === 'presentation' && mustBeExposed(node) ? undefined : role;
}
