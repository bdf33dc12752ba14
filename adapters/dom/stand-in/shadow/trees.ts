/** A shadow root is a fragment with no parent, so a walk stays in one tree. These ways lead across. */
import type { HostChild, HostNode } from 'furrow';

import { peek } from '../model/state';

export function hostOf(root: HostChild): HostNode | undefined {
  return root.isText ? undefined : peek(root).host;
}

export function parentOrHost(node: HostChild): HostNode | null {
  return node.parent ?? hostOf(node) ?? null;
}

/** The top of the node's own tree. */
export function topOf(node: HostChild): HostChild {
  while (node.parent) node = node.parent;
  return node;
}

/** DOM's "shadow-including root". */
export function outermostOf(node: HostChild): HostChild {
  for (let above = parentOrHost(node); above; above = parentOrHost(node)) node = above;
  return node;
}

export function isInDocument(node: HostChild): boolean {
  const top = outermostOf(node);
  return !top.isText && top.type === '#document';
}

/** `contains`, into shadow trees too. */
export function encloses(outer: HostChild, inner: HostChild | null): boolean {
  while (inner && inner !== outer) inner = parentOrHost(inner);
  return inner !== null;
}

/** What `node` looks like from `viewer`: the host, for a node of a shadow tree that is not the viewer's. */
export function retarget(node: HostNode, viewer: HostChild): HostNode {
  const top = topOf(node);
  const host = hostOf(top);
  return host && !encloses(top, viewer) ? retarget(host, viewer) : node;
}

/** The node and the elements in it. A host's shadow tree comes before its children. */
export function withAllInside(top: HostChild): HostNode[] {
  const found: HostNode[] = [];
  const pending = [top];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.isText) continue;
    found.push(node);
    for (let child = node.lastChild; child; child = child.previous) pending.push(child);
    const { shadow } = peek(node);
    if (shadow) pending.push(shadow);
  }
  return found;
}
