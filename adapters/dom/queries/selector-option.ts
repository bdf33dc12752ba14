import type { HostNode } from 'furrow';

import { compileSelector } from '../model/selectors';

export function selectorTest(selector = '*'): (node: HostNode) => boolean {
  return selector === '*' ? () => true : compileSelector(selector);
}

export function describeSelector(selector = '*'): string {
  return selector === '*' ? '' : ` and the selector ${JSON.stringify(selector)}`;
}
