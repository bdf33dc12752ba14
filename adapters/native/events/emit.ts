import { isOnScreen } from '#core';
import { batch, callHandler, type HostNode } from 'furrow';

import { handlerProp } from './handlers';

/** Calls one handler, and renders. An earlier handler may have unmounted the node: that ends it. */
export function emit(node: HostNode, name: string, ...args: unknown[]): void {
  const prop = handlerProp(node.props, name);
  if (prop && isOnScreen(node)) batch(() => callHandler(node, prop, ...args));
}
