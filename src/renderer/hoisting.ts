/**
 * The host config for elements that React 19 lets a platform take out of their place, as React DOM
 * takes a `title` to the head. React makes no fibers for their children, and inserts them nowhere.
 */
import { fiberRootOf, typesAbove, type Fiber } from './fiber';
import { detach, HostNode, type Platform, type Props } from './host-node';
import { expectPortals } from './portal-host';

const HOISTABLE = new Set(['link', 'meta', 'script', 'style', 'title']);

function platformOf(fiber: Fiber): Platform {
  return fiberRootOf(fiber)?.containerInfo.platform ?? {};
}

const nothing = (): null => null;

export const hoistingConfig = {
  supportsResources: true,
  /** The build has React pass the parent's fiber: see `scripts/build/reconcilers.ts`. */
  isHostHoistableType: (type: string, props: Props, parent: Fiber): boolean =>
    HOISTABLE.has(type) && !!platformOf(parent).isHoisted?.(type, props, typesAbove(parent)),
  createHoistableInstance(type: string, props: Props, _container: object, fiber: Fiber): HostNode {
    const node = new HostNode(type, props, platformOf(fiber), fiber);
    // Like a portal's, its place in the host tree is not that of its fiber.
    expectPortals(node.platform);
    node.platform.onCreate?.(node);
    return node;
  },
  mountHoistable: (_root: null, _type: string, node: HostNode): void => node.platform.hoist?.(node),
  unmountHoistable: detach,
  // Each element gets a node of its own. What several share is the platform's business.
  getResource: nothing,
  getHoistableRoot: nothing,
  prepareToCommitHoistables: nothing,
};
