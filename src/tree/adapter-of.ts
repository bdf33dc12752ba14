import type { Adapter } from '../adapter';
import type { Platform } from '../renderer/host-node';

/** The adapter that rendered a node. A bare root has none. */
export function adapterOf(node: { readonly platform: Platform }): Adapter | undefined {
  return 'inspect' in node.platform ? (node.platform as Adapter) : undefined;
}
