import type { HostNode, Scope } from 'furrow';

import { perPage } from '../page';

export function selectorTest(scope: Scope, selector = '*'): (node: HostNode) => boolean {
  return selector === '*' ? () => true : compileSelector(scope, selector);
}

export function describeSelector(selector = '*'): string {
  return selector === '*' ? '' : ` and the selector ${JSON.stringify(selector)}`;
}

/** It refuses a malformed selector at once, also if there is no node to try it on. */
export function compileSelector(scope: Scope, selector: string): (node: HostNode) => boolean {
  const testFor = perPage((page) => page.compileSelector(selector));
  testFor(scope.node);
  return (node) => testFor(node)(node);
}
