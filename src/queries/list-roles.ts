import { bullets } from '../debug/layout';
import type { HostNode } from '../renderer/host-node';
import { adapterOf } from '../tree/adapter-of';
import type { Scope } from './finder';

const NAMES_PER_ROLE = 8;
const NAME_LENGTH = 60;

/** Roles that nobody looks for. */
const UNLISTED = new Set(['generic', 'none', 'presentation']);

/** A `hint` for a finder: the roles that are in the scope, each with its first few names. */
export function listRoles(scope: Scope): string | undefined {
  const { roles, name } = adapterOf(scope.node)?.inspect ?? {};
  const byRole = new Map<string, HostNode[]>();
  for (const node of scope.filter((each) => !scope.skips(each))) {
    const role = roles?.(node)[0];
    if (!role || UNLISTED.has(role)) continue;
    if (!byRole.has(role)) byRole.set(role, []);
    byRole.get(role)?.push(node);
  }
  if (byRole.size === 0) return 'No element here has a role.';

  const list = bullets([...byRole], ([role, nodes]) => {
    const names = nodes.slice(0, NAMES_PER_ROLE).map((node) => quote(name?.(node) ?? ''));
    if (nodes.length > NAMES_PER_ROLE) names.push(`and ${nodes.length - NAMES_PER_ROLE} more`);
    return `${role}: ${names.join(', ')}`;
  });
  return `These roles and names are there:\n${list}`;
}

function quote(name: string): string {
  if (name === '') return '(no name)';
  const letters = Array.from(name.slice(0, 2 * NAME_LENGTH + 2));
  return JSON.stringify(
    letters.length > NAME_LENGTH ? `${letters.slice(0, NAME_LENGTH).join('')}…` : name,
  );
}
