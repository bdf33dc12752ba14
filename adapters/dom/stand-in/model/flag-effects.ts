/** What it leads to when an attribute such as `open` comes or goes. */
import type { HostNode } from 'furrow';

import { closeRivals } from '../events/details-group';
import { queueToggle } from '../events/toggle';
import { followCheckedAttribute } from './checked';
import { followSelectedAttribute } from './options';

function followOpen(node: HostNode): void {
  if (node.type !== 'details') return;
  queueToggle(node);
  closeRivals(node);
}

export const FLAG_EFFECTS = new Map<
  string,
  (node: HostNode, wasThere: boolean, isThere: boolean) => void
>([
  ['open', (node, wasThere, isThere) => wasThere !== isThere && followOpen(node)],
  ['checked', followCheckedAttribute],
  ['selected', followSelectedAttribute],
]);
