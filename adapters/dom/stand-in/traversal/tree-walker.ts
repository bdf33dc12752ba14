import type { HostChild } from 'furrow';

import { standInOf } from '../model/stand-in-of';
import { firstChildOf, lastChildOf, past } from '../model/tree-order';
import { hostArgument } from '../nodes/host-argument';
import { NODE_FILTER, Traverser } from './traverser';

const { FILTER_ACCEPT: ACCEPT, FILTER_REJECT: REJECT, FILTER_SKIP: SKIP } = NODE_FILTER;

type Way = 'next' | 'previous';

const ENTER = { next: firstChildOf, previous: lastChildOf };

/** A rejected node takes all that is in it out of the walk. A skipped one leaves its children in. */
export class StandInTreeWalker extends Traverser {
  #current = this.top;

  get currentNode(): Node {
    return standInOf(this.#current);
  }

  set currentNode(node: Node) {
    this.#current = hostArgument(node, 'currentNode');
  }

  parentNode(): Node | null {
    for (let node = this.#current; node !== this.top && node.parent;) {
      node = node.parent;
      if (this.judge(node) === ACCEPT) return this.#moveTo(node);
    }
    return null;
  }

  firstChild(): Node | null {
    return this.#child('next');
  }

  lastChild(): Node | null {
    return this.#child('previous');
  }

  nextSibling(): Node | null {
    return this.#sibling('next');
  }

  previousSibling(): Node | null {
    return this.#sibling('previous');
  }

  nextNode(): Node | null {
    let node: HostChild | null = this.#current;
    let verdict = ACCEPT;
    while ((node = (verdict !== REJECT && firstChildOf(node)) || past(node, this.top))) {
      verdict = this.judge(node);
      if (verdict === ACCEPT) return this.#moveTo(node);
    }
    return null;
  }

  previousNode(): Node | null {
    for (let node = this.#current; node !== this.top;) {
      const { previous, parent } = node;
      if (!previous && !parent) break;
      node = (previous ?? parent) as HostChild;
      let verdict = this.judge(node);
      // A sibling's last descendant comes after the sibling itself.
      for (
        let last = previous && lastChildOf(node);
        last && verdict !== REJECT;
        last = lastChildOf(node)
      ) {
        node = last;
        verdict = this.judge(node);
      }
      if (verdict === ACCEPT) return this.#moveTo(node);
    }
    return null;
  }

  #moveTo(node: HostChild): Node {
    this.#current = node;
    return standInOf(node);
  }

  #child(way: Way): Node | null {
    let node = ENTER[way](this.#current);
    while (node) {
      const verdict = this.judge(node);
      if (verdict === ACCEPT) return this.#moveTo(node);
      node = (verdict === SKIP && ENTER[way](node)) || this.#beside(node, way);
    }
    return null;
  }

  /** The next sibling of the node or of an ancestor, below the current node. */
  #beside(start: HostChild, way: Way): HostChild | null {
    let node = start;
    while (!node[way]) {
      const { parent } = node;
      if (!parent || parent === this.top || parent === this.#current) return null;
      node = parent;
    }
    return node[way];
  }

  #sibling(way: Way): Node | null {
    for (let node = this.#current; node !== this.top;) {
      for (let sibling = node[way]; sibling;) {
        node = sibling;
        const verdict = this.judge(node);
        if (verdict === ACCEPT) return this.#moveTo(node);
        sibling = (verdict !== REJECT && ENTER[way](node)) || node[way];
      }
      if (!node.parent || node.parent === this.top) break;
      node = node.parent;
      if (this.judge(node) === ACCEPT) break;
    }
    return null;
  }
}
