/**
 * React DOM's portal into an element outside the document shows on `screen`: a component often adds
 * that element to the body only later, and a test's own never is.
 */
import { ForeignRoot } from '#core';

/** A fragment is off screen by design. So is an object that only poses as a node. */
function topOf(target: object): Element | undefined {
  const { isConnected, getRootNode } = target as Partial<Node>;
  const top = isConnected === false ? getRootNode?.call(target) : undefined;
  return top?.nodeType === 1 ? (top as Element) : undefined;
}

/** The tops of the detached trees that portals lead into. */
export function strayPortalTops(): Element[] {
  const portals = ForeignRoot.all.flatMap((root) => root.portals);
  return [...new Set(portals.flatMap(({ target }) => topOf(target) ?? []))];
}

export function holdsStrayPortal(top: object | undefined): boolean {
  return strayPortalTops().includes(top as Element);
}
