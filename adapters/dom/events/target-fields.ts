import type { HostNode } from 'furrow';

import { toText } from '../html/words';
import { domNodeOf, pageOf } from '../page';
import { define } from './event-classes';

/** Sets a field that a test gave under `target`, as the user's doing and not a script's. */
export function setTargetField(node: HostNode, key: string, value: unknown): void {
  const page = pageOf(node);
  // Past the node's own setter, which would tell React that the change is a script's.
  if (key === 'value') page.setValue(node, toText(value ?? ''));
  else if (key === 'files' && node.type === 'input') {
    page.setFiles(node, Array.from((value ?? []) as ArrayLike<File>));
  } else if (!Reflect.set(domNodeOf(node), key, value)) define(domNodeOf(node), key, value);
}
