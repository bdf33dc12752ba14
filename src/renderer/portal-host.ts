import { Tag, type Fiber, type FiberRoot } from './fiber';
import { HostNode, type Platform } from './host-node';
import { Outlet } from './outlet';

/** Each root has a platform object of its own. */
const withPortals = new WeakSet<Platform>();

/** Has searches of this root look for portals. */
export function expectPortals(platform: Platform): void {
  withPortals.add(platform);
}

/** The node that holds the children of a portal into `target`. */
export function portalHost(platform: Platform, target: object): HostNode | undefined {
  expectPortals(platform);
  return platform.getPortalHost?.(target);
}

/** The node that holds what React puts in `container`: a host node, or the target of a portal. */
export function hostOfContainer(platform: Platform, container: object): HostNode | undefined {
  if (container instanceof Outlet) return container.target;
  return container instanceof HostNode ? container : portalHost(platform, container);
}

/** The hosts of the portals that React rendered a node through, innermost first, and of its root. */
export function containersAbove({ fiber: start, platform }: HostNode): (HostNode | undefined)[] {
  const hosts: (HostNode | undefined)[] = [];
  for (let fiber = start as Fiber | null; fiber; fiber = fiber.return) {
    if (fiber.tag !== Tag.Portal && fiber.tag !== Tag.Root) continue;
    hosts.push(hostOfContainer(platform, (fiber.stateNode as FiberRoot).containerInfo));
  }
  return hosts;
}

/** Whether the root has ever rendered into a portal. If not, a search need not look for one. */
export function hasHadPortal(platform: Platform): boolean {
  return withPortals.has(platform);
}
