/**
 * A portal into a document that a library made for itself, as React Aria does to read its collections.
 * React DOM would make the nodes with that document's `createElement`, and the library counts on it.
 * Here each host node gets a twin there, which its ref receives, and the twins follow each commit.
 */
import { sharedState } from '#core';
import type { HostChild, HostNode } from 'furrow';

import { realDocument } from '../../page';
import { createNode } from '../../stand-in/model/skeleton';

interface Twin {
  readonly node: Node & Partial<ElementCSSInlineStyle>;
  /** The host node as it was at the last commit. */
  children: HostChild[];
  hidden: boolean;
}

const state = sharedState('dom.ownDocuments', () => ({
  hosts: new WeakMap<object, HostNode>(),
  twins: new WeakMap<HostChild, Twin>(),
  /** The hosts of the portals that hold something, with their documents. */
  inUse: new Map<HostNode, Document>(),
}));

function addTwin(host: HostChild, node: Node): Twin {
  const twin = { node, children: [], hidden: false };
  state.twins.set(host, twin);
  return twin;
}

/** The node, off screen, for a portal into such a document. Any other target gives none. */
export function ownDocumentHost(target: object): HostNode | undefined {
  const document = (target as Partial<Node>).ownerDocument;
  if (typeof document?.createElement !== 'function' || document === realDocument())
    return undefined;

  let host = state.hosts.get(target);
  if (!host) {
    state.hosts.set(target, (host = createNode('div')));
    addTwin(host, target as Node);
  }
  state.inUse.set(host, document);
  return host;
}

export function twinOf(host: HostChild): object | undefined {
  return state.twins.get(host)?.node;
}

/** Brings a twin, and those below it, up to date. */
function follow(host: HostChild, document: Document): Node {
  if (host.isText) {
    const { node } = state.twins.get(host) ?? addTwin(host, document.createTextNode(host.text));
    return Object.assign(node, { nodeValue: host.hidden ? '' : host.text });
  }

  const twin = state.twins.get(host) ?? addTwin(host, document.createElement(host.type));
  if (twin.hidden !== host.hidden && twin.node.style)
    twin.node.style.display = host.hidden ? 'none' : '';
  twin.hidden = host.hidden;

  // The children that stay, in their old order, less those that have been put in place.
  const waiting = new Set<Node>();
  for (const child of twin.children) {
    const node = twinOf(child) as Node;
    if (child.parent === host) waiting.add(node);
    else twin.node.removeChild(node);
  }
  const order = waiting.values();
  let next = order.next().value;
  for (const child of (twin.children = host.children)) {
    const node = follow(child, document);
    waiting.delete(node);
    if (node === next) next = order.next().value;
    else if (next) twin.node.insertBefore(node, next);
    else twin.node.appendChild(node);
  }
  return twin.node;
}

export function updateOwnDocuments(): void {
  for (const [host, document] of state.inUse) {
    if (!host.firstChild) state.inUse.delete(host);
    follow(host, document);
  }
}
