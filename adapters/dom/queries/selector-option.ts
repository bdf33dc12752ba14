import type { HostNode, Scope } from 'furrow';

import { pageOf } from '../page';

export function selectorTest(scope: Scope, selector = '*'): (node: HostNode) => boolean {
  return selector === '*' ? () => true : pageOf(scope.node).compileSelector(selector);
}

export function describeSelector(selector = '*'): string {
  return selector === '*' ? '' : ` and the selector ${JSON.stringify(selector)}`;
}
