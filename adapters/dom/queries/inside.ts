import type { HostNode, Scope } from 'furrow';

/** The nodes of the scope that pass `test`. As in `querySelectorAll`, an element is not in itself. */
export function inside(scope: Scope, test: (node: HostNode) => unknown): HostNode[] {
  const { host } = scope.node;
  return scope.filter((node) => node !== host && test(node));
}
