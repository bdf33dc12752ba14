import type { HostChild, HostText } from 'furrow';

import { listOf } from '../../html/list';
import { ancestry, contains, isConnected, isElement } from '../../html/tree';
import { findHost, HOST } from '../../page';
import { skeleton } from '../model/skeleton';
import { standInOf } from '../model/stand-in-of';
import { hostArgument } from './host-argument';
import { StandInTarget } from './target';

const CONSTANTS = {
  ELEMENT_NODE: 1,
  TEXT_NODE: 3,
  COMMENT_NODE: 8,
  DOCUMENT_NODE: 9,
  DOCUMENT_FRAGMENT_NODE: 11,
  DOCUMENT_POSITION_DISCONNECTED: 1,
  DOCUMENT_POSITION_PRECEDING: 2,
  DOCUMENT_POSITION_FOLLOWING: 4,
  DOCUMENT_POSITION_CONTAINS: 8,
  DOCUMENT_POSITION_CONTAINED_BY: 16,
};

function lineage(node: HostChild): HostChild[] {
  return [node, ...(node.parent ? ancestry(node.parent) : [])].reverse();
}

function sibling(node: HostChild, direction: 'next' | 'previous'): HTMLElement | null {
  let other = node[direction];
  while (other?.isText) other = other[direction];
  return standInOf(other);
}

/** What `Node` has: a place in the tree. */
export class StandInNode<Host extends HostChild = HostChild> extends StandInTarget<Host> {
  static {
    Object.assign(this, CONSTANTS);
    Object.assign(this.prototype, CONSTANTS);
  }

  get ownerDocument(): Node | null {
    return standInOf(skeleton.document);
  }

  get isConnected(): boolean {
    const host: HostChild = this[HOST];
    return host === skeleton.document || (host.parent !== null && isConnected(host.parent));
  }

  get parentNode(): Node | null {
    return standInOf(this[HOST].parent);
  }

  get parentElement(): HTMLElement | null {
    const { parent } = this[HOST];
    return isElement(parent) ? standInOf(parent) : null;
  }

  get childNodes(): ChildNode[] {
    const host: HostChild = this[HOST];
    return listOf(host.isText ? [] : host.children.map((child) => standInOf(child)));
  }

  get firstChild(): ChildNode | null {
    const host: HostChild = this[HOST];
    return host.isText ? null : standInOf(host.firstChild);
  }

  get lastChild(): ChildNode | null {
    const host: HostChild = this[HOST];
    return host.isText ? null : standInOf(host.lastChild);
  }

  get nextSibling(): ChildNode | null {
    return standInOf(this[HOST].next);
  }

  get previousSibling(): ChildNode | null {
    return standInOf(this[HOST].previous);
  }

  get nextElementSibling(): HTMLElement | null {
    return sibling(this[HOST], 'next');
  }

  get previousElementSibling(): HTMLElement | null {
    return sibling(this[HOST], 'previous');
  }

  hasChildNodes(): boolean {
    return this.firstChild !== null;
  }

  getRootNode(): Node | null {
    return standInOf(lineage(this[HOST])[0]);
  }

  contains(other: unknown): boolean {
    const host: HostChild = this[HOST];
    const inner = findHost(other);
    return inner !== null && (host.isText ? inner === host : contains(host, inner));
  }

  isSameNode(other: unknown): boolean {
    return findHost(other) === this[HOST];
  }

  compareDocumentPosition(other: unknown): number {
    const own = lineage(this[HOST]);
    const others = lineage(hostArgument(other, 'compareDocumentPosition'));
    if (own[0] !== others[0]) return CONSTANTS.DOCUMENT_POSITION_DISCONNECTED;

    const { DOCUMENT_POSITION_FOLLOWING: after, DOCUMENT_POSITION_PRECEDING: before } = CONSTANTS;
    const fork = own.findIndex((node, depth) => node !== others[depth]);
    if (fork === -1) {
      return own.length === others.length ? 0 : CONSTANTS.DOCUMENT_POSITION_CONTAINED_BY | after;
    }
    if (fork === others.length) return CONSTANTS.DOCUMENT_POSITION_CONTAINS | before;
    for (let node = own[fork] ?? null; node; node = node.next)
      if (node === others[fork]) return after;
    return before;
  }
}

export class StandInText extends StandInNode<HostText> {
  get nodeType(): number {
    return CONSTANTS.TEXT_NODE;
  }

  get nodeName(): string {
    return '#text';
  }

  get data(): string {
    return this[HOST].hidden ? '' : this[HOST].text;
  }

  set data(text: string) {
    this[HOST].text = text;
  }

  get nodeValue(): string {
    return this.data;
  }

  get textContent(): string {
    return this.data;
  }
}
