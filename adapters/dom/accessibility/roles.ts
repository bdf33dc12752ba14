import type { HostNode } from 'furrow';

import { hasAttribute, tokensOf } from '../html/attributes';
import { localNameOf } from '../html/tree';
import { canonicalRole, explicitRole, SYNONYMS } from './explicit-role';
import { implicitRole, tagsFor } from './implicit-role';

/** The role that a browser gives the element. */
export function roleOf(node: HostNode): string | undefined {
  return explicitRole(node) ?? implicitRole(node);
}

/** Makes the test for one role. It passes over most elements by their tag alone. */
export function roleTest(role: string): (node: HostNode) => boolean {
  const wanted = canonicalRole(role);
  const tags = tagsFor(wanted);
  return (node) =>
    (tags.has(localNameOf(node)) || hasAttribute(node, 'role')) && roleOf(node) === wanted;
}

/** The element's role, its other spelling, and the fallbacks that its `role` attribute lists. */
export function rolesOf(node: HostNode): string[] {
  const role = roleOf(node);
  const synonyms = [...SYNONYMS.keys()].filter((each) => SYNONYMS.get(each) === role);
  const fallbacks = tokensOf(node, 'role').filter((each) => canonicalRole(each) !== 'presentation');
  return [...new Set([...(role ? [role] : []), ...synonyms, ...fallbacks])];
}
