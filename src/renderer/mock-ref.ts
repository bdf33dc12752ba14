import type { HostNode, Platform, Props } from './host-node';

/** Gives what a ref on this element receives, or `undefined` for the platform's own. */
export type MockRef = (element: { type: string; props: Props; key: null }) => unknown;

/** Asks `mockRef` once for each node, so that a ref is as stable as a real one. */
export function withMockRef<Base extends Platform>(platform: Base, mockRef: MockRef): Base {
  const refs = new WeakMap<HostNode, unknown>();
  const getRef = (node: HostNode): unknown => {
    if (!refs.has(node)) refs.set(node, mockRef({ type: node.type, props: node.props, key: null }));
    const ref = refs.get(node);
    return ref === undefined ? platform.getRef?.(node) : ref;
  };
  return { ...platform, getRef };
}
