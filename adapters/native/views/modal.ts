/** A `Modal` tells its owner that it has been shown. */
import { batchNext, isOnScreen } from '#core';
import { closestHost, type HostNode, perTest } from 'furrow';

import { emit } from '../events/emit';
import { createEvent } from '../events/payloads';
import { isModal } from '../host-types';

/** In the order in which they were shown. */
const shown = perTest('native-modals', () => new Set<HostNode>());

/** Some versions of the Jest preset keep a closed `Modal` in the tree, so an update can show one. */
export function followModal(node: HostNode): void {
  if (!isModal(node)) return;
  if (node.props['visible'] === false) shown().delete(node);
  else if (!shown().has(node)) {
    shown().add(node);
    batchNext(() => emit(node, 'onShow', createEvent({})));
  }
}

export function topModal(): HostNode | undefined {
  const open = [...shown()].filter(isOnScreen);
  // Of two that mount together, the inner one comes first, and lies on top.
  return open.findLast(
    (modal) => !open.some((other) => closestHost(other.parent, (above) => above === modal)),
  );
}
