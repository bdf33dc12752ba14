/** What it leads to when an attribute such as `open` comes or goes. */
import type { HostNode } from 'furrow';

import { queueToggle } from '../events/toggle';
import { followCheckedAttribute } from './checked';
import { followSelectedAttribute } from './options';

export const FLAG_EFFECTS = new Map<
  string,
  (node: HostNode, wasThere: boolean, isThere: boolean) => void
>([
  ['open', (node, wasThere, isThere) => wasThere !== isThere && queueToggle(node)],
  ['checked', followCheckedAttribute],
  ['selected', followSelectedAttribute],
]);
