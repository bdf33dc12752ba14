/** The face's tests hold the page's own nodes. These lead from one to what Furrow knows of it. */
import { elementOf as elementOfNode, misuse, nodeOf, type HostNode, type TestNode } from 'furrow';

import '../../dom';
import type { DomElement } from '../../dom/element';
import { currentPage, domNodeOf, findElement, realDocument } from '../../dom/page';

/** The root that each container holds. */
export const rootNodes = new WeakMap<object, TestNode>();

export function pageDocument(): Document {
  return realDocument() ?? (domNodeOf(currentPage().document) as unknown as Document);
}

function typeNameOf(value: unknown): string {
  if (typeof value !== 'object') return typeof value;
  return value === null ? 'null' : value.constructor?.name;
}

/** The host node of what a query was given to search. */
export function containerHost(container: unknown): HostNode {
  const host = findElement(container);
  if (host && host.type !== '#window') return host;
  throw misuse(
    'Expected container to be an Element, a Document or a DocumentFragment but got ' +
      `${typeNameOf(container)}.`,
  );
}

/** The fluent `Element` of a node, with its props, the components in it, and the rest of `furrow/dom`. */
export function elementOf(node: Element): DomElement {
  const root = rootNodes.get(node);
  return elementOfNode(root?.isMounted ? root : nodeOf(node, 'elementOf')) as DomElement;
}
