/** The `toggle` of a `details` or a `dialog`. */
import type { HostNode } from 'furrow';

import { emit } from '../../events/emit';
import { hasAttribute } from '../../html/attributes';
import { stateOf } from '../model/state';
import { later } from '../window/pending';
import { joinGroup } from './details-group';

/** Sends it at once, in place of the one that waits. */
export function sendToggle(node: HostNode): void {
  const state = stateOf(node);
  if (node.type === 'details') joinGroup(node);
  state.dropToggle?.();
  state.dropToggle = undefined;
  const [oldState, newState] = hasAttribute(node, 'open') ? ['closed', 'open'] : ['open', 'closed'];
  emit(node, 'toggle', { oldState, newState });
}

/** After a change of `open`, which may come in the middle of a commit. Several send one event. */
export function queueToggle(node: HostNode): void {
  if (node.type === 'details') stateOf(node).dropToggle ??= later(() => sendToggle(node));
}
