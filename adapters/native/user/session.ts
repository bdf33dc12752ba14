/** What all user actions share. */
import { misuse, printTag, walkHosts, type HostNode } from 'furrow';

import type { Rules } from '../rules';

export interface Session {
  readonly rules: Rules;
  /** Lets time pass: by default, the user's delay between two steps. */
  readonly pause: (duration?: number) => Promise<void>;
}

/** Throws unless the node is the kind of host element that an action works on. */
export function checkKind(
  action: string,
  node: HostNode,
  kind: string,
  isKind: (node: HostNode) => boolean,
): void {
  if (isKind(node)) return;

  let inside: HostNode | undefined;
  walkHosts(node, (child) => {
    if (!child.isText && isKind(child)) inside ??= child;
  });
  const cure = inside
    ? `Pass the one inside it: ${printTag(inside)}.`
    : 'Find one with a query, or call a handler with `fireEvent`.';
  throw misuse(`\`${action}\` works on a ${kind}, but got ${printTag(node)}. ${cure}`);
}
