/** What all user actions share. */
import { batch, callHandler, isOnScreen, misuse, printTag, walkHosts, type HostNode } from 'furrow';

import { handlerProp } from '../events/handlers';

export interface Session {
  /**
   * Whether controls also do what their native views do unasked: a switch flips, Enter submits,
   * `maxLength` cuts what is pasted, a touch has a history, and
   * `readOnly` and `scrollEnabled` count.
   */
  readonly likeDevice: boolean;
  /** Lets time pass: by default, the user's delay between two steps. */
  readonly pause: (duration?: number) => Promise<void>;
}

/** Calls one handler, and renders. An earlier handler may have unmounted the node: that ends it. */
export function emit(node: HostNode, name: string, ...args: unknown[]): void {
  const prop = handlerProp(node.props, name);
  if (prop && isOnScreen(node)) batch(() => callHandler(node, prop, ...args));
}

/** Throws unless the node is the kind of host element that an action works on. */
export function checkKind(
  action: string,
  node: HostNode,
  kind: string,
  isKind: (node: HostNode) => boolean,
): void {
  if (isKind(node)) return;

  let inside: HostNode | undefined;
  walkHosts(node, (child) => {
    if (!child.isText && isKind(child)) inside ??= child;
  });
  const cure = inside
    ? `Pass the one inside it: ${printTag(inside)}.`
    : 'Find one with a query, or call a handler with `fireEvent`.';
  throw misuse(`\`${action}\` works on a ${kind}, but got ${printTag(node)}. ${cure}`);
}
