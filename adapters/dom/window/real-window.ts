/**
 * A real DOM refuses a stand-in for a node. While a test has something rendered, the few members
 * that components hand their refs and event targets to are taught about them.
 */
import { NODE, onCleanup, sharedState, TestNode, type HostNode } from 'furrow';

import { moveFocus } from '../events/focus';
import { focusedNode, page } from '../model/page';
import { realDocument, realTargetOf } from '../model/real-dom';
import { stateOf } from '../model/state';
import { ancestry } from '../model/tree';
import { findElement } from '../stand-in/find-host';
import { isStandIn, standInOf } from '../stand-in/stand-in-of';
import { computedStyleOf } from '../stand-in/views';
import { nodeInterfaces } from './interfaces';

const state = sharedState('dom.realWindow', () => ({ isTaught: false }));

function patch(owner: object, key: PropertyKey, descriptor: PropertyDescriptor): void {
  const original = Object.getOwnPropertyDescriptor(owner, key);
  Object.defineProperty(owner, key, { configurable: true, ...descriptor });
  onCleanup(() => {
    if (original) Object.defineProperty(owner, key, original);
    else Reflect.deleteProperty(owner, key);
  });
}

function isInside(node: HostNode, real: Node): boolean {
  const outer = ancestry(node).map(realTargetOf).find(Boolean);
  return outer !== undefined && real.contains(outer as Node);
}

/** The host node of what a real DOM would refuse. */
function findUnreal(value: unknown): HostNode | null {
  const node = findElement(value);
  return node && realTargetOf(node) !== value ? node : null;
}

/** Lets matchers and `within` take a real element for the one of the page that mirrors it. */
function adopt(real: Element, node: HostNode): void {
  patch(real, NODE, { get: () => TestNode.of(node) });
  stateOf(node).real = real;
  onCleanup(() => delete stateOf(node).real);
}

/** There is one focus: a real element that takes it, takes it from a stand-in. */
function yieldFocus({ target }: Event): void {
  const node = focusedNode();
  if (node && !isStandIn(target) && realTargetOf(node) !== target) moveFocus(null);
}

export function teachRealWindow(): void {
  const document = realDocument();
  if (!document || state.isTaught) return;
  state.isTaught = true;
  onCleanup(() => (state.isTaught = false));

  adopt(document.documentElement, page.html);
  adopt(document.body, page.body);
  document.addEventListener('focus', yieldFocus, true);
  onCleanup(() => document.removeEventListener('focus', yieldFocus, true));

  const { contains } = Node.prototype;
  patch(Node.prototype, 'contains', {
    writable: true,
    value(this: Node, other: Node | null): boolean {
      const node = findUnreal(other);
      return node ? isInside(node, this) : contains.call(this, other);
    },
  });

  // Every element class inherits this from `Node`.
  patch(Node, Symbol.hasInstance, {
    value(this: { name: string }, value: unknown): boolean {
      if (!isStandIn(value)) return Function.prototype[Symbol.hasInstance].call(this, value);
      const own = nodeInterfaces()[this.name] as typeof Object | undefined;
      return own !== undefined && value instanceof own;
    },
  });

  const realStyleOf = getComputedStyle;
  patch(globalThis, 'getComputedStyle', {
    writable: true,
    value(element: Element, pseudo?: string): object {
      const node = findUnreal(element);
      return node ? computedStyleOf(node) : realStyleOf(element, pseudo);
    },
  });

  patch(document, 'activeElement', {
    get(): unknown {
      const node = focusedNode();
      if (node) return realTargetOf(node) ?? standInOf(node);
      return Reflect.get(Object.getPrototypeOf(document) as object, 'activeElement', document);
    },
  });
}
