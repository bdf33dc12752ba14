/** What a ref on a `Fragment` receives, from React 19.3 on. */
import { detach } from '#core';
import type { HostNode } from 'furrow';

import { focus, send } from '../../events/emit';
import { isFocusable } from '../../html/focusable';
import { contains, descendants, rootOf } from '../../html/tree';
import { findHost } from '../../page';
import { blur } from '../../stand-in/events/focus';
import {
  addListener,
  removeListener,
  type Callback,
  type Options,
} from '../../stand-in/events/listeners';
import { createNode, focusedNode } from '../../stand-in/model/skeleton';
import { standInOf } from '../../stand-in/model/stand-in-of';
import { peek } from '../../stand-in/model/state';
import { NODE_CONSTANTS } from '../../stand-in/nodes/node';

interface Observer {
  observe(element: Element): void;
  unobserve(element: Element): void;
}

export class FragmentRef {
  readonly #children: () => HostNode[];
  readonly #observers = new Set<Observer>();
  /** Stands for the fragment itself: it keeps the listeners, and is the target of `dispatchEvent`. */
  readonly #self = createNode('span');

  constructor(children: () => HostNode[]) {
    this.#children = children;
  }

  /** Keeps a fragment's listeners and observers on the children that it has now. */
  static follow(this: void, ref: object, child: HostNode, change: 'added' | 'removed'): void {
    if (!(#self in ref)) return;
    const isAdded = change === 'added';
    for (const [type, listeners] of peek(ref.#self).listeners ?? []) {
      for (const { callback, ...options } of listeners) {
        (isAdded ? addListener : removeListener)(child, type, callback, options);
      }
    }
    for (const observer of ref.#observers) {
      observer[isAdded ? 'observe' : 'unobserve'](standInOf(child));
    }
  }

  addEventListener(type: string, callback: Callback, options?: Options): void {
    for (const node of [this.#self, ...this.#children()])
      addListener(node, type, callback, options);
  }

  removeEventListener(type: string, callback: Callback, options?: Options): void {
    for (const node of [this.#self, ...this.#children()]) {
      removeListener(node, type, callback, options);
    }
  }

  dispatchEvent(event: Event): boolean {
    this.#children()[0]?.parent?.insert(this.#self);
    try {
      return send(this.#self, event);
    } finally {
      detach(this.#self);
    }
  }

  observeUsing(observer: Observer): void {
    this.#observers.add(observer);
    for (const node of this.#children()) observer.observe(standInOf(node));
  }

  unobserveUsing(observer: Observer): void {
    if (!this.#observers.delete(observer)) return;
    for (const node of this.#children()) observer.unobserve(standInOf(node));
  }

  focus(): void {
    this.#focusAt(0);
  }

  focusLast(): void {
    this.#focusAt(-1);
  }

  blur(): void {
    const node = focusedNode();
    if (node && this.#children().some((child) => contains(child, node))) blur(node);
  }

  getClientRects(): DOMRect[] {
    return this.#children().flatMap((node) => Array.from(standInOf(node).getClientRects()));
  }

  getRootNode(): object {
    const [first] = this.#children();
    return first ? standInOf(rootOf(first)) : this;
  }

  compareDocumentPosition(other: Node): number {
    const children = this.#children();
    const host = findHost(other);
    if (host && children.some((child) => contains(child, host))) {
      return NODE_CONSTANTS.DOCUMENT_POSITION_CONTAINED_BY;
    }
    const first = standInOf(children[0]);
    return first?.compareDocumentPosition(other) ?? NODE_CONSTANTS.DOCUMENT_POSITION_DISCONNECTED;
  }

  scrollIntoView(alignToTop = true): void {
    const children = this.#children();
    // The child that is scrolled to last decides where the view ends.
    for (const node of alignToTop ? children.reverse() : children) {
      standInOf(node).scrollIntoView(alignToTop);
    }
  }

  #focusAt(index: number): void {
    const nodes = this.#children().flatMap((child) => [child, ...descendants(child, () => true)]);
    const node = nodes.filter(isFocusable).at(index);
    if (node) focus(node);
  }
}
