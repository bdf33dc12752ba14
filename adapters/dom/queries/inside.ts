import type { HostNode, Scope } from 'furrow';

/** The nodes of the scope that pass `test`. As in `querySelectorAll`, an element is not in itself. */
export function inside(scope: Scope, test: (node: HostNode) => unknown): HostNode[] {
  const found = scope.filter(test);
  return found[0] === scope.node.host ? found.slice(1) : found;
}
