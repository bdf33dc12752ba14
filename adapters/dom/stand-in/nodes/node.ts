import type { HostChild, HostNode } from 'furrow';

import { isElement } from '../../html/tree';
import { findHost, HOST } from '../../page';
import { asText, refusal } from '../checks/refusal';
import { dataOf, isComment, setData } from '../model/character-data';
import { areEqual, clone } from '../model/clone';
import { documentOf } from '../model/documents';
import { checkChild, insert, remove, replace } from '../model/insertion';
import { childrenVersion } from '../model/mutations';
import { standInOf } from '../model/stand-in-of';
import {
  comparePaths,
  firstChildOf,
  following,
  lastChildOf,
  lineage,
  pathOf,
} from '../model/tree-order';
import { joinTexts } from '../selection/boundary';
import { isInDocument, outermostOf, topOf } from '../shadow/trees';
import { hostArgument } from './host-argument';
import { liveNodes } from './live-list';
import { defineValues, keep } from './members';
import { baseUrl } from './reflect';
import { StandInTarget } from './target';

export const NODE_CONSTANTS = {
  ELEMENT_NODE: 1,
  ATTRIBUTE_NODE: 2,
  TEXT_NODE: 3,
  CDATA_SECTION_NODE: 4,
  ENTITY_REFERENCE_NODE: 5,
  ENTITY_NODE: 6,
  PROCESSING_INSTRUCTION_NODE: 7,
  COMMENT_NODE: 8,
  DOCUMENT_NODE: 9,
  DOCUMENT_TYPE_NODE: 10,
  DOCUMENT_FRAGMENT_NODE: 11,
  NOTATION_NODE: 12,
  DOCUMENT_POSITION_DISCONNECTED: 1,
  DOCUMENT_POSITION_PRECEDING: 2,
  DOCUMENT_POSITION_FOLLOWING: 4,
  DOCUMENT_POSITION_CONTAINS: 8,
  DOCUMENT_POSITION_CONTAINED_BY: 16,
  DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC: 32,
};

const TYPES: Record<string, number | undefined> = { '#document': 9, '#document-fragment': 11 };

export function nodeTypeOf(node: HostChild): number {
  if (node.isText) return isComment(node) ? 8 : 3;
  return TYPES[node.type] ?? 1;
}

function asParent(node: HostChild): HostNode {
  if (!node.isText) return node;
  const words = `Node can't be inserted in a ${standInOf(node).nodeName} parent.`;
  throw refusal('HierarchyRequestError', words);
}

function childOf(parent: HostChild, given: unknown, caller: string): HostChild {
  const child = hostArgument(given, caller);
  checkChild(parent, child, 'remove');
  return child;
}

/** What `Node` has: a place in the tree. */
export class StandInNode<Host extends HostChild = HostChild> extends StandInTarget<Host> {
  static {
    Object.assign(this, NODE_CONSTANTS);
    defineValues(this.prototype, NODE_CONSTANTS);
  }

  get nodeType(): number | undefined {
    // Test runners probe any object for this, a prototype too.
    return this[HOST] && nodeTypeOf(this[HOST]);
  }

  get nodeName(): string {
    const host: HostChild = this[HOST];
    if (host.isText) return isComment(host) ? '#comment' : '#text';
    return (this as { tagName?: string }).tagName ?? host.type;
  }

  get nodeValue(): string | null {
    const host: HostChild = this[HOST];
    return host.isText ? dataOf(host) : null;
  }

  set nodeValue(value: string | null) {
    const host: HostChild = this[HOST];
    if (host.isText) setData(host, asText(value ?? ''));
  }

  get textContent(): string | null {
    return this.nodeValue;
  }

  set textContent(text: string | null) {
    this.nodeValue = text;
  }

  get baseURI(): string {
    return baseUrl();
  }

  get ownerDocument(): Node | null {
    const document = documentOf(this[HOST]);
    return document === this[HOST] ? null : standInOf(document);
  }

  get isConnected(): boolean {
    return isInDocument(this[HOST]);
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
    const source = host.isText
      ? { read: () => [] }
      : { read: () => host.children, version: () => childrenVersion(host) };
    return keep(host, 'childNodes', () => liveNodes('NodeList', source));
  }

  get firstChild(): ChildNode | null {
    return standInOf(firstChildOf(this[HOST]));
  }

  get lastChild(): ChildNode | null {
    return standInOf(lastChildOf(this[HOST]));
  }

  get nextSibling(): ChildNode | null {
    return standInOf(this[HOST].next);
  }

  get previousSibling(): ChildNode | null {
    return standInOf(this[HOST].previous);
  }

  hasChildNodes(): boolean {
    return firstChildOf(this[HOST]) !== null;
  }

  getRootNode(options?: GetRootNodeOptions): Node | null {
    return standInOf((options?.composed ? outermostOf : topOf)(this[HOST]));
  }

  contains(other: unknown): boolean {
    let node = findHost(other);
    while (node && node !== this[HOST]) node = node.parent;
    return node !== null;
  }

  isSameNode(other: unknown): boolean {
    return findHost(other) === this[HOST];
  }

  isEqualNode(other: unknown): boolean {
    return (
      other !== null &&
      other !== undefined &&
      areEqual(this[HOST], hostArgument(other, 'isEqualNode'))
    );
  }

  cloneNode(deep = false): Node {
    return standInOf(clone(this[HOST], deep));
  }

  compareDocumentPosition(given: unknown): number {
    const [own, other] = [this[HOST], hostArgument(given, 'compareDocumentPosition')];
    const [above, aboveOther] = [lineage(own), lineage(other)];
    const { DOCUMENT_POSITION_FOLLOWING: after, DOCUMENT_POSITION_PRECEDING: before } =
      NODE_CONSTANTS;
    if (own === other) return 0;
    if (above[0] !== aboveOther[0]) return NODE_CONSTANTS.DOCUMENT_POSITION_DISCONNECTED;
    if (aboveOther.includes(own)) return NODE_CONSTANTS.DOCUMENT_POSITION_CONTAINED_BY | after;
    if (above.includes(other)) return NODE_CONSTANTS.DOCUMENT_POSITION_CONTAINS | before;
    return comparePaths(pathOf(own), pathOf(other)) < 0 ? after : before;
  }

  appendChild<Child>(child: Child): Child {
    insert(asParent(this[HOST]), hostArgument(child, 'appendChild'), null);
    return child;
  }

  insertBefore<Child>(child: Child, sibling: unknown): Child {
    const next = sibling ? hostArgument(sibling, 'insertBefore') : null;
    insert(asParent(this[HOST]), hostArgument(child, 'insertBefore'), next);
    return child;
  }

  replaceChild<Child>(node: unknown, old: Child): Child {
    const [added, removed] = [node, old].map((each) => hostArgument(each, 'replaceChild'));
    replace(asParent(this[HOST]), removed as HostChild, added as HostChild);
    return old;
  }

  removeChild<Child>(child: Child): Child {
    remove(childOf(this[HOST], child, 'removeChild'));
    return child;
  }

  /** Joins adjacent texts, and drops empty ones. */
  normalize(): void {
    const root: HostChild = this[HOST];
    const texts = [];
    for (let node = firstChildOf(root); node; node = following(node, root)) {
      if (node.isText && nodeTypeOf(node) === NODE_CONSTANTS.TEXT_NODE) texts.push(node);
    }
    for (const text of texts) {
      const { previous } = text;
      const joins = previous?.isText && nodeTypeOf(previous) === NODE_CONSTANTS.TEXT_NODE;
      if (joins) joinTexts(previous, text);
      if (joins || dataOf(text) === '') remove(text);
    }
  }
}
