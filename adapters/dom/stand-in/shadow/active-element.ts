import type { HostNode } from 'furrow';

import { rootOf } from '../../html/tree';
import { focusedNode } from '../model/skeleton';
import { peek } from '../model/state';

/** What has the focus in a document or a shadow root: the element, or the host or frame that holds it. */
export function focusedIn(scope: HostNode): HostNode | undefined {
  let node = focusedNode() ?? undefined;
  while (node && rootOf(node) !== scope) {
    const { host, frame } = peek(rootOf(node));
    node = host ?? frame?.element;
  }
  return node;
}
