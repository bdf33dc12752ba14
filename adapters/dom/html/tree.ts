/** Reads the host tree as a DOM tree. A root's container counts as a `div`. */
import { closestHost, walkHosts, type HostChild, type HostNode } from 'furrow';

import { domNodeOf, findElement } from '../page';
import { getAttribute } from './attributes';

export function localNameOf(node: HostNode): string {
  return node.type || 'div';
}

/** Whether this is an element, not text, the document or a fragment, whose types begin with `#`. */
export function isElement(node: HostChild | null): node is HostNode {
  return node !== null && !node.isText && !node.type.startsWith('#');
}

/** The elements inside `root` that pass `test`, in document order. */
export function descendants(root: HostNode, test: (node: HostNode) => unknown): HostNode[] {
  const found: HostNode[] = [];
  walkHosts(root, (child) => {
    if (child.isText) return false;
    if (test(child)) found.push(child);
    return child.childElementCount > 0;
  });
  return found;
}

/** The node and its ancestors, innermost first. */
export function ancestry(node: HostNode): HostNode[] {
  const nodes: HostNode[] = [];
  for (let above: HostNode | null = node; above; above = above.parent) nodes.push(above);
  return nodes;
}

/** The parent, or for a shadow root its host, from which it has its styles. */
export function shownIn(node: HostNode): HostNode | null {
  if (node.parent || node.type !== '#document-fragment') return node.parent;
  return findElement(Reflect.get(domNodeOf(node), 'host'));
}

/** `closestHost`, out of shadow trees too. */
export function closestAround(
  node: HostNode | null,
  test: (node: HostNode) => unknown,
): HostNode | null {
  while (node && !test(node)) node = shownIn(node);
  return node;
}

/** The document, or the top of a detached tree. */
export function rootOf(node: HostNode): HostNode {
  return closestHost(node, (above) => !above.parent) ?? node;
}

export function contains(outer: HostNode, inner: HostChild): boolean {
  return inner === outer || closestHost(inner.parent, (above) => above === outer) !== null;
}

/** The first element with this id in the tree that `node` is in. It walks that tree. */
export function elementById(node: HostNode, id: string): HostNode | null {
  if (id === '') return null;
  return descendants(rootOf(node), (other) => getAttribute(other, 'id') === id)[0] ?? null;
}

/** Whether the node is in a document, or in an element outside it that a portal shows on screen. */
export function isConnected(node: HostNode): boolean {
  const { type, isScreen } = rootOf(node);
  return type === '#document' || (isScreen && type !== '');
}
