import type { HostNode, Platform } from './host-node';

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

/** Whether the root has ever rendered into a portal. If not, a search need not look for one. */
export function hasHadPortal(platform: Platform): boolean {
  return withPortals.has(platform);
}
