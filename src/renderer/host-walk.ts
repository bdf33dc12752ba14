import type { HostChild, HostNode } from './host-node';

/**
 * Visits the descendants of `root` in document order, without recursion. Return `false` to skip
 * what is inside a node.
 */
export function walkHosts(root: HostNode, visit: (child: HostChild) => boolean | void): void {
  let node = root.firstChild;
  while (node) {
    node = (visit(node) !== false && !node.isText && node.firstChild) || hostAfter(node, root);
  }
}

/** The element that follows in document order, inside `root`. */
export function nextElement(start: HostNode, root: HostNode): HostNode | null {
  let node = start.childElementCount > 0 ? start.firstChild : hostAfter(start, root);
  while (node?.isText) node = hostAfter(node, root);
  return node;
}

/** The node that follows in document order, past all that is inside this one. */
function hostAfter(start: HostChild, root: HostNode): HostChild | null {
  for (let node: HostChild | null = start; node && node !== root; node = node.parent) {
    if (node.next) return node.next;
  }
  return null;
}

/** The nearest of `node` and its ancestors that passes `test`. */
export function closestHost(
  node: HostNode | null,
  test: (node: HostNode) => unknown,
): HostNode | null {
  while (node && !test(node)) node = node.parent;
  return node;
}

/** Whether the node stands in a tree that is on screen. It may still be hidden. */
export function isOnScreen(node: HostNode): boolean {
  return closestHost(node, (ancestor) => ancestor.isScreen) !== null;
}

/** All the text inside a node, less what Suspense or Activity hides there. */
export function textOf(node: HostNode): string {
  let text = '';
  walkHosts(node, (child) => {
    if (child.isText && !child.hidden) text += child.text;
    return !child.hidden;
  });
  return text;
}
