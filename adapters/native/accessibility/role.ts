import type { HostNode } from 'furrow';

import { isImage, isSwitch, isText, isTextInput } from '../host-types';

/** The roles that `role` and `accessibilityRole` call by different names. */
const ALIASES = new Map(
  [
    ['heading', 'header'],
    ['img', 'image'],
    ['searchbox', 'search'],
    ['slider', 'adjustable'],
  ].flatMap((names) => [names, names.toReversed()] as [string, string][]),
);

const NO_ROLES: readonly string[] = [];

/** Whether a screen reader can focus the element. */
export function isAccessibilityElement(node: HostNode): boolean {
  const { accessible, alt } = node.props;
  if (alt !== undefined && isImage(node)) return true;
  return Boolean(accessible ?? (isText(node) || isTextInput(node) || isSwitch(node)));
}

/** The role in the element's props, else its default, even where no screen reader would meet it. */
export function declaredRole(node: HostNode): string {
  const role = node.props['role'] ?? node.props['accessibilityRole'];
  if (role && typeof role === 'string') return role;
  return isText(node) ? 'text' : 'none';
}

export function withAlias(role: string): readonly string[] {
  const alias = ALIASES.get(role);
  return alias ? [role, alias] : [role];
}

export function rolesOf(node: HostNode): readonly string[] {
  return isAccessibilityElement(node) ? withAlias(declaredRole(node)) : NO_ROLES;
}
