import type { Hiding } from '../adapter';
import type { HostNode } from '../renderer/host-node';

/**
 * Makes the check for a kind of hiding that covers all below it. `cause` judges one node, and is
 * asked once for each, so a query stays linear. What Suspense or Activity hides is hidden too.
 */
export function inheritedHiding(
  cause: (node: HostNode) => string | undefined,
): (node: HostNode) => Hiding | undefined {
  const known = new Map<HostNode, Hiding | undefined>();

  return (start) => {
    const path: HostNode[] = [];
    let node: HostNode | null = start;
    for (; node && !known.has(node); node = node.parent) path.push(node);

    let hiding = node ? known.get(node) : undefined;
    for (let step = path.pop(); step; step = path.pop()) {
      const by = !hiding && (step.hidden ? 'Suspense or Activity' : cause(step));
      if (by) hiding = { node: step, by };
      known.set(step, hiding);
    }
    return hiding;
  };
}
