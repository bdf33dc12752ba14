/** What `TreeWalker` and `NodeIterator` share: DOM, "Traversal". */
import type { HostChild } from 'furrow';

import { standInOf } from '../model/stand-in-of';
import { nodeTypeOf } from '../nodes/node';

export type Filter = NodeFilter | null | undefined;

export const NODE_FILTER = {
  FILTER_ACCEPT: 1,
  FILTER_REJECT: 2,
  FILTER_SKIP: 3,
  SHOW_ALL: 0xffffffff,
  SHOW_ELEMENT: 0x1,
  SHOW_ATTRIBUTE: 0x2,
  SHOW_TEXT: 0x4,
  SHOW_CDATA_SECTION: 0x8,
  SHOW_PROCESSING_INSTRUCTION: 0x40,
  SHOW_COMMENT: 0x80,
  SHOW_DOCUMENT: 0x100,
  SHOW_DOCUMENT_TYPE: 0x200,
  SHOW_DOCUMENT_FRAGMENT: 0x400,
};

export abstract class Traverser {
  readonly #whatToShow: number;
  readonly #filter: NodeFilter | null;

  constructor(
    protected readonly top: HostChild,
    whatToShow = NODE_FILTER.SHOW_ALL,
    filter?: Filter,
  ) {
    this.#whatToShow = whatToShow;
    this.#filter = filter ?? null;
  }

  get whatToShow(): number {
    return this.#whatToShow;
  }

  get filter(): NodeFilter | null {
    return this.#filter;
  }

  get root(): Node {
    return standInOf(this.top);
  }

  /** One of the `FILTER_…` answers. */
  protected judge(node: HostChild): number {
    const { filter } = this;
    if (!(this.whatToShow & (1 << (nodeTypeOf(node) - 1)))) return NODE_FILTER.FILTER_SKIP;
    if (!filter) return NODE_FILTER.FILTER_ACCEPT;
    const standIn = standInOf(node);
    return Number(typeof filter === 'function' ? filter(standIn) : filter.acceptNode(standIn));
  }
}
