/** Steps through nodes of every kind in document order. */
import type { HostChild } from 'furrow';

export function firstChildOf(node: HostChild): HostChild | null {
  return node.isText ? null : node.firstChild;
}

export function lastChildOf(node: HostChild): HostChild | null {
  return node.isText ? null : node.lastChild;
}

/** The node itself if it has no children. */
export function lastDescendantOf(node: HostChild): HostChild {
  for (let last = lastChildOf(node); last; last = lastChildOf(node)) node = last;
  return node;
}

/** The node after this one and all that is in it, inside `root`. */
export function past(start: HostChild, root: HostChild): HostChild | null {
  for (let node: HostChild | null = start; node && node !== root; node = node.parent) {
    if (node.next) return node.next;
  }
  return null;
}

export function following(node: HostChild, root: HostChild): HostChild | null {
  return firstChildOf(node) ?? past(node, root);
}

export function preceding(node: HostChild, root: HostChild): HostChild | null {
  if (node === root) return null;
  return node.previous ? lastDescendantOf(node.previous) : node.parent;
}

/** The top of the node's tree, and each node on the way down to it. */
export function lineage(node: HostChild): HostChild[] {
  const nodes: HostChild[] = [];
  for (let above: HostChild | null = node; above; above = above.parent) nodes.push(above);
  return nodes.reverse();
}

export function indexOf(node: HostChild): number {
  let index = 0;
  for (let before = node.previous; before; before = before.previous) index += 1;
  return index;
}

/** Orders two lists of child indexes as the places that they lead to. Negative: the first is first. */
export function comparePaths(first: readonly number[], second: readonly number[]): number {
  const fork = first.findIndex((index, depth) => index !== second[depth]);
  return fork === -1
    ? first.length - second.length
    : (first[fork] as number) - (second[fork] ?? -1);
}

export function pathOf(node: HostChild): number[] {
  return lineage(node).map(indexOf);
}
