/** Reads React DOM's fibers as Enzyme's nodes. */
import { fieldsOf } from '../element-types';
import { portalNode, propsForNode } from '../elements';
import type { EnzymeNode, Props } from '../nodes';
import {
  containerOfPortal,
  fiberOfInstance,
  fiberRootAbove,
  Tag,
  topFiberOf,
  type Fiber,
} from '../private-fields';

/** The fiber that each node was read from. */
export const fiberOfSnapshot = new WeakMap<EnzymeNode, Fiber>();

export function childrenOf(fiber: Fiber | null): Fiber[] {
  const children: Fiber[] = [];
  for (let child = fiber?.child; child; child = child.sibling) children.push(child);
  return children;
}

/** The first fiber at or below `start` that passes the test. */
export function findFiber(start: Fiber, test: (fiber: Fiber) => boolean): Fiber | undefined {
  const stack = [start];
  for (let fiber = stack.pop(); fiber; fiber = stack.pop()) {
    if (test(fiber)) return fiber;
    for (const child of childrenOf(fiber).reverse()) stack.push(child);
  }
  return undefined;
}

/** The type and props of each element in a tree, which may be half rendered. */
export function elementsIn(top: Fiber): [type: unknown, props: Props][] {
  const elements: [unknown, Props][] = [];
  findFiber(top, ({ elementType, pendingProps }) => {
    if (elementType && pendingProps) elements.push([elementType, pendingProps]);
    return false;
  });
  return elements;
}

/** React keeps two fibers for an instance. The committed one is the one that its root leads to. */
export function committedFiberOf(instance: unknown): Fiber {
  const root = fiberRootAbove(fiberOfInstance(instance));
  const fiber = root && findFiber(topFiberOf(root), ({ stateNode }) => stateNode === instance);
  if (!fiber) throw new Error('Unable to find node on an unmounted component.');
  return fiber;
}

const listBelow = (fiber: Fiber | null): unknown[] => childrenOf(fiber).flatMap(toTree);

/** Nothing, one child's tree, or a list. */
export function treeBelow(fiber: Fiber | null): unknown {
  if (!fiber?.child) return null;
  return fiber.child.sibling ? listBelow(fiber) : toTree(fiber.child);
}

function node(fiber: Fiber, fields: Partial<EnzymeNode>): EnzymeNode {
  const snapshot: EnzymeNode = {
    nodeType: 'function',
    type: fiber.type,
    props: { ...propsForNode(fiber.elementType, fiber.memoizedProps) },
    key: fiber.key ?? undefined,
    ref: fiber.ref,
    instance: null,
    rendered: null,
    ...fields,
  };
  fiberOfSnapshot.set(snapshot, fiber);
  return snapshot;
}

const component = (fiber: Fiber): EnzymeNode => node(fiber, { rendered: treeBelow(fiber) });

/** An only text has no fiber. */
function host(fiber: Fiber): EnzymeNode {
  const rendered = fiber.child ? listBelow(fiber) : [fiber.memoizedProps.children];
  return node(fiber, { nodeType: 'host', instance: fiber.stateNode, rendered });
}

/** Any `memo` but the plainest shows as one node, of the type inside it. Snapshots hold that. */
function mergedMemo(fiber: Fiber, inner: Fiber | null): EnzymeNode {
  const { type } = fieldsOf(fiber.elementType);
  return node(fiber, { nodeType: 'class', type: inner?.type ?? type, rendered: treeBelow(inner) });
}

/** Any other fiber, such as a fragment's or a provider's, shows only what is in it. */
const READERS: Record<number, (fiber: Fiber) => unknown> = {
  [Tag.Function]: component,
  [Tag.ForwardRef]: component,
  [Tag.Profiler]: (fiber) => node(fiber, { type: fiber.elementType, rendered: treeBelow(fiber) }),
  [Tag.Suspense]: (fiber) =>
    node(fiber, { type: Symbol.for('react.suspense'), rendered: treeBelow(fiber) }),
  [Tag.Class]: (fiber) =>
    node(fiber, { nodeType: 'class', instance: fiber.stateNode, rendered: treeBelow(fiber) }),
  [Tag.Memo]: (fiber) => mergedMemo(fiber, fiber.child),
  [Tag.SimpleMemo]: (fiber) =>
    fieldsOf(fiber.type).defaultProps
      ? mergedMemo(fiber, fiber)
      : node(fiber, { type: fiber.elementType, rendered: listBelow(fiber) }),
  [Tag.Host]: host,
  [Tag.Hoistable]: host,
  [Tag.Singleton]: host,
  [Tag.Text]: (fiber) => fiber.memoizedProps,
  [Tag.Portal]: (fiber) =>
    portalNode(
      fiber.key,
      { children: fiber.memoizedProps, containerInfo: containerOfPortal(fiber) },
      treeBelow(fiber),
    ),
};

export function toTree(fiber: Fiber): unknown {
  return (READERS[fiber.tag] ?? treeBelow)(fiber);
}
