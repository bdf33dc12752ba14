/** React DOM crashes when it needs a node that a script has removed or moved, and so does this. */
import type { HostChild, HostNode } from 'furrow';

import { checkChild } from '../../stand-in/model/insertion';

/** React DOM keeps no node for an element's only text, so it cannot miss one. */
function isLoneText({ props }: HostNode, child: HostChild): boolean {
  return child.isText && /^(string|number|bigint)$/.test(typeof props['children']);
}

export function onMissingChild(parent: HostNode, child: HostChild, to: 'insert' | 'remove'): void {
  // A patched template keeps its children in its content: see `patched-template.ts`.
  if (parent.type === 'template' || parent.type === 'textarea' || isLoneText(parent, child)) return;
  checkChild(parent, child, to);
}
