/** The committed tree in the two shapes that react-test-renderer gives. */
import { hostOf, isHost, loneTextOf, Tag, walkFibers, type Fiber } from '../renderer/fiber';
import { hostOfInstance } from '../renderer/foreign-nodes';
import type { HostText, Props } from '../renderer/host-node';
import { createJson, type JsonNode } from '../renderer/json';
import { printable, type Copies } from '../renderer/printable';
import { ownType } from '../renderer/substitute';
import { explainingOverflow } from '../renderer/too-deep';
import type { ElementType } from './component-type';
import type { TestNode } from './test-node';

export interface TreeElement {
  nodeType: 'component' | 'host';
  type: ElementType;
  props: Record<string, unknown>;
  instance: unknown;
  rendered: Tree;
}

export type Tree = TreeElement | string | null | (TreeElement | string | null)[];

/** The host elements below a node: one, a list, or `null`. A portal's content stands in its place. */
export function toJson(node: TestNode): JsonNode | JsonNode[] | null {
  const places =
    node.isMounted && node._fiber
      ? explainingOverflow(() => jsonBelow(node._fiber as Fiber, new Map()))
      : [];
  // Stored snapshots depend on this quirk: with more that is hidden, one element is still a list.
  const isSingle = places.length === 1 || (places.length === 2 && places[0] === null);
  return isSingle ? (places.at(-1) ?? null) : shown(places);
}

/** What is hidden is `null`. */
function jsonBelow(parent: Fiber, copies: Copies): (JsonNode | null)[] {
  const places: (JsonNode | null)[] = loneTextOf(parent);
  walkFibers(parent, (fiber) => {
    if (fiber.tag === Tag.Text) {
      const { hidden, text } = hostOfInstance<HostText>(fiber.stateNode);
      places.push(hidden ? null : text);
    } else if (isHost(fiber)) places.push(hostOf(fiber)?.hidden ? null : jsonOf(fiber, copies));
    else return true;
    return false;
  });
  return places;
}

function jsonOf(fiber: Fiber, copies: Copies): JsonNode {
  const children = shown(jsonBelow(fiber, copies));
  return createJson(fiber.type as string, fiber.memoizedProps as Props, children, copies);
}

function shown(places: (JsonNode | null)[]): JsonNode[] | null {
  const nodes = places.filter((place) => place !== null);
  return nodes.length > 0 ? nodes : null;
}

/** The components and host elements below a node. */
export function toTree(node: TestNode): Tree {
  return node.isMounted && node._fiber
    ? explainingOverflow(() => treeBelow(node._fiber as Fiber, new Map()))
    : null;
}

function treeBelow(parent: Fiber, copies: Copies): Tree {
  const trees = childTrees(parent, copies);
  return trees.length > 1 ? trees.flat() : (trees[0] ?? null);
}

function childTrees(parent: Fiber, copies: Copies): Tree[] {
  const trees: Tree[] = loneTextOf(parent);
  for (let child = parent.child; child; child = child.sibling) trees.push(treeOf(child, copies));
  return trees;
}

function treeOf(fiber: Fiber, copies: Copies): Tree {
  const element = (nodeType: TreeElement['nodeType'], rendered: Tree): TreeElement => ({
    nodeType,
    type: ownType(fiber) as ElementType,
    props: printable({ ...(fiber.memoizedProps as Props) }, copies),
    instance: fiber.tag === Tag.Class ? fiber.stateNode : null,
    rendered,
  });

  switch (fiber.tag) {
    case Tag.Text:
      return hostOfInstance<HostText>(fiber.stateNode).text;
    case Tag.Host:
    case Tag.Hoistable:
    case Tag.Singleton:
      return element('host', childTrees(fiber, copies).flat());
    case Tag.Function:
    case Tag.Class:
    case Tag.SimpleMemo:
      return element('component', treeBelow(fiber, copies));
    default:
      return treeBelow(fiber, copies);
  }
}
