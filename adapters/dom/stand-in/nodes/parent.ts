import { detach, NODE, TestNode, type HostChild, type HostNode } from 'furrow';

import { tokensOf } from '../../html/attributes';
import { contains, descendants, isElement, localNameOf } from '../../html/tree';
import { findHost, HOST } from '../../page';
import { compileSelector } from '../model/selectors';
import { createText } from '../model/skeleton';
import { standInOf, standInsOf } from '../model/stand-in-of';
import { hostArgument } from './host-argument';
import { StandInNode } from './node';

function place(parent: HostNode, child: HostChild, before: HostChild | null): void {
  if (!child.isText && contains(child, parent)) {
    throw new Error('Cannot put a node inside itself, or inside one of its descendants.');
  }
  if (before && before.parent !== parent) {
    throw new Error('Cannot insert before a node that is not a child of this one.');
  }
  const isFragment = !child.isText && child.type === '#document-fragment';
  for (const node of isFragment ? child.children : [child]) {
    if (node !== before) parent.insert(node, before);
  }
}

/** What `ParentNode` has: children to search and to change. */
export class StandInParent extends StandInNode<HostNode> {
  /** Lets matchers, `within` and user actions take a stand-in for its element. */
  get [NODE](): TestNode {
    return TestNode.of(this[HOST]);
  }

  get children(): HTMLElement[] {
    return standInsOf(this[HOST].children.filter(isElement));
  }

  get childElementCount(): number {
    return this[HOST].childElementCount;
  }

  get firstElementChild(): HTMLElement | null {
    return standInOf(this[HOST].children.find(isElement));
  }

  get lastElementChild(): HTMLElement | null {
    return standInOf(this[HOST].children.findLast(isElement));
  }

  querySelector(selector: string): HTMLElement | null {
    return standInOf(descendants(this[HOST], compileSelector(selector, this[HOST]))[0]);
  }

  querySelectorAll(selector: string): HTMLElement[] {
    return standInsOf(descendants(this[HOST], compileSelector(selector, this[HOST])));
  }

  getElementsByTagName(tag: string): HTMLElement[] {
    const matches = (node: HostNode): boolean =>
      tag === '*' || localNameOf(node).toLowerCase() === tag.toLowerCase();
    return standInsOf(descendants(this[HOST], matches));
  }

  getElementsByClassName(names: string): HTMLElement[] {
    const wanted = names.trim().split(/\s+/);
    const matches = (node: HostNode): boolean =>
      wanted.every((name) => tokensOf(node, 'class').includes(name));
    return standInsOf(descendants(this[HOST], matches));
  }

  appendChild<Child>(child: Child): Child {
    place(this[HOST], hostArgument(child, 'appendChild'), null);
    return child;
  }

  insertBefore<Child>(child: Child, sibling: unknown): Child {
    place(this[HOST], hostArgument(child, 'insertBefore'), findHost(sibling));
    return child;
  }

  removeChild<Child>(child: Child): Child {
    const host = hostArgument(child, 'removeChild');
    if (host.parent !== this[HOST])
      throw new Error('The node to remove is not a child of this one.');
    detach(host);
    return child;
  }

  append(...items: unknown[]): void {
    for (const item of items) place(this[HOST], findHost(item) ?? createText(item), null);
  }

  prepend(...items: unknown[]): void {
    const first = this[HOST].firstChild;
    for (const item of items) place(this[HOST], findHost(item) ?? createText(item), first);
  }

  replaceChildren(...items: unknown[]): void {
    for (const child of this[HOST].children) detach(child);
    this.append(...items);
  }
}
