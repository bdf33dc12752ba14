/**
 * A portal into an element outside the document shows on `screen`, as it does on the stand-in page:
 * a component often adds that element to the body only later, and a test's own never is.
 */
import { type ForeignRoot, sharedState } from '#core';

export const mountedRoots = sharedState('dom.realRoots', () => new Set<ForeignRoot>());

/** A fragment is off screen by design. So is an object that only poses as a node. */
function topOf(target: object): Element | undefined {
  const { isConnected, getRootNode } = target as Partial<Node>;
  const top = isConnected === false ? getRootNode?.call(target) : undefined;
  return top?.nodeType === 1 ? (top as Element) : undefined;
}

/** The tops of the detached trees that portals lead into. */
export function strayPortalTops(): Element[] {
  const portals = [...mountedRoots].flatMap((root) => root.portals);
  return [...new Set(portals.flatMap(({ target }) => topOf(target) ?? []))];
}

export function holdsStrayPortal(top: Element): boolean {
  return strayPortalTops().includes(top);
}
