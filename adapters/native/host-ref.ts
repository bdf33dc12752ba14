import { NODE } from '#core';
import { type HostNode, TestNode } from 'furrow';

import { stateOf } from './controls';

/**
 * What a ref on a bare host element receives. There is no layout, so nothing is ever measured. The
 * components that React Native's Jest preset mocks give their own instances instead.
 */
class HostRef {
  readonly #node: HostNode;

  constructor(node: HostNode) {
    this.#node = node;
  }

  get [NODE](): TestNode {
    return TestNode.of(this.#node);
  }

  blur(): void {}
  focus(): void {}
  measure(): void {}
  measureInWindow(): void {}
  measureLayout(): void {}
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
