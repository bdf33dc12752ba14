import { onCleanup, type HostChild } from 'furrow';

import { watch, type Mutation } from '../model/mutations';
import { standInOf } from '../model/stand-in-of';
import { following, lastDescendantOf, lineage, past, preceding } from '../model/tree-order';
import { NODE_FILTER, Traverser, type Filter } from './traverser';

/** A place in document order, just before or after a node. A sanitiser removes nodes as it goes. */
export class StandInNodeIterator extends Traverser {
  #reference = this.top;
  #isBefore = true;

  constructor(root: HostChild, whatToShow?: number, filter?: Filter) {
    super(root, whatToShow, filter);
    onCleanup(watch(root, (mutation) => this.#keepPlace(mutation)));
  }

  get referenceNode(): Node {
    return standInOf(this.#reference);
  }

  get pointerBeforeReferenceNode(): boolean {
    return this.#isBefore;
  }

  nextNode(): Node | null {
    return this.#move(following, false);
  }

  previousNode(): Node | null {
    return this.#move(preceding, true);
  }

  detach(): void {}

  #move(step: typeof following, isBackward: boolean): Node | null {
    let node = this.#isBefore === isBackward ? step(this.#reference, this.top) : this.#reference;
    while (node && this.judge(node) !== NODE_FILTER.FILTER_ACCEPT) node = step(node, this.top);
    if (!node) return null;
    this.#reference = node;
    this.#isBefore = isBackward;
    return standInOf(node);
  }

  /** DOM, "NodeIterator pre-remove steps". */
  #keepPlace(mutation: Mutation): void {
    if (mutation.type !== 'childList' || mutation.removed.length === 0) return;
    const { target, removed, previous, next } = mutation;
    const above = lineage(this.#reference);
    if (!removed.some((node) => above.includes(node))) return;

    const after = this.#isBefore ? (next ?? past(target, this.top)) : null;
    this.#isBefore = after !== null;
    this.#reference = after ?? (previous ? lastDescendantOf(previous) : target);
  }
}
