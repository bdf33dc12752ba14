import { NODE } from '#core';
import { type HostNode, TestNode } from 'furrow';

import { stateOf } from './controls';
import { MEASURES, viewsByRef } from './views/measure';

type Callback = (...numbers: number[]) => void;

/** What a ref on a bare host element receives. The preset's components give their own instances. */
class HostRef {
  readonly #node: HostNode;

  constructor(node: HostNode) {
    this.#node = node;
    viewsByRef.set(this, node);
  }

  get [NODE](): TestNode {
    return TestNode.of(this.#node);
  }

  blur(): void {}
  focus(): void {}
  measure(callback: Callback): void {
    MEASURES.measure(this.#node, callback);
  }
  measureInWindow(callback: Callback): void {
    MEASURES.measureInWindow(this.#node, callback);
  }
  measureLayout(relativeTo: object, callback: Callback): void {
    MEASURES.measureLayout(this.#node, relativeTo, callback);
  }
  setNativeProps(): void {}
}

const refs = new WeakMap<HostNode, HostRef>();

export function refOf(node: HostNode): object {
  let ref = refs.get(node);
  if (!ref) refs.set(node, (ref = new HostRef(node)));
  return ref;
}

/** What stands for a view in an event. For an input, that is what its owner's ref holds. */
export function publicRefOf(node: HostNode): object {
  return stateOf(node).ref ?? refOf(node);
}
