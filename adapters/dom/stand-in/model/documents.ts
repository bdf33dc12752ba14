/** Which document a node belongs to. Besides the page's own, scripts make inert ones to parse into. */
import { sharedState } from '#core';
import type { HostChild, HostNode } from 'furrow';

import { rootOf } from '../../html/tree';
import { hostOf } from '../shadow/trees';
import { createNode, skeleton } from './skeleton';
import { peek, stateOf } from './state';

const documents = sharedState('dom.documents', () => ({
  /** Of the tops of detached trees. One that has none here belongs to the page. */
  owners: new WeakMap<HostChild, HostNode>(),
  ofTemplates: createNode('#document'),
}));

export function documentOf(node: HostChild): HostNode {
  const top = node.parent ? rootOf(node.parent) : node;
  if (!top.isText && top.type === '#document') return top;
  const host = hostOf(top);
  return host ? documentOf(host) : (documents.owners.get(top) ?? skeleton.document);
}

/** The window of the page's document, or of a frame's. */
export function windowOf(document: HostNode): HostNode | undefined {
  return document === skeleton.document ? skeleton.window : peek(document).frame?.window;
}

/** Has a node that is in no tree belong to a document. */
export function adopted<Node extends HostChild>(node: Node, document: HostNode): Node {
  if (document === skeleton.document) documents.owners.delete(node);
  else documents.owners.set(node, document);
  return node;
}

/** A template's content: a fragment outside the page, so nothing in it is shown or found. */
export function contentOf(template: HostNode): HostNode {
  return (stateOf(template).content ??= adopted(
    createNode('#document-fragment'),
    documents.ofTemplates,
  ));
}
