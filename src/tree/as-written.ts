/**
 * The tree as its JSX was written. React gives most `memo` components a second fiber for the
 * component inside; `TestNode` shows both, as react-test-renderer did, and here the two are one.
 */
import { Fragment } from 'react';

import { Tag } from '../renderer/fiber';
import type { Props } from '../renderer/host-node';
import { typeName } from './component-type';
import { fiberHasType, type TestNode } from './test-node';

/** The outermost node of the `memo` that this node is inside, else the node itself. */
export function outerNode(node: TestNode): TestNode {
  const parent = node.host ? null : node._fiber?.return;
  return parent?.tag === Tag.Memo ? outerNode(node.nodeFor(parent)) : node;
}

/** The node that renders for this `memo`, else the node itself. */
export function innerNode(node: TestNode): TestNode {
  const fiber = node.host ? null : node._fiber;
  if (fiber?.tag !== Tag.Memo) return node;
  const [inner] = node.children;
  return typeof inner === 'object' && inner._fiber === fiber.child ? innerNode(inner) : node;
}

export function writtenType(node: TestNode): unknown {
  if (!node.nodeType) return Fragment;
  return node.host ? node.type : node._fiber?.elementType;
}

export function writtenName(node: TestNode): string {
  return typeName(writtenType(node));
}

/** Where there is no such prop, React 18 has a getter that warns. */
export function refProp(props: Props): unknown {
  return Object.getOwnPropertyDescriptor(props, 'ref')?.value;
}

/** The ref that was passed to this element: an object or a function. */
export function writtenRef(node: TestNode): unknown {
  // React 19 also passes `ref` as a prop, and the prop spares a search for the current fiber.
  return refProp(node.props) ?? node._fiber?.ref ?? null;
}

/** The nodes of a type, from `start` down, that pass `predicate`. */
export function searchType(
  start: TestNode,
  type: unknown,
  predicate: (node: TestNode) => boolean,
): TestNode[] {
  return start.search(
    (fiber) => fiberHasType(fiber, type),
    (node) => node.hasType(type) && predicate(node),
  );
}
