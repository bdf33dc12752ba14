/** The committed tree in the two shapes that react-test-renderer gives. */
import { Tag, walkFibers, type Fiber } from '../renderer/fiber';
import type { HostChild, HostText, Props } from '../renderer/host-node';
import { createJson, type JsonNode } from '../renderer/json';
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
  const nodes = node.isMounted && node._fiber ? jsonBelow(node._fiber) : [];
  return nodes.length > 1 ? nodes : (nodes[0] ?? null);
}

function jsonBelow(parent: Fiber): JsonNode[] {
  const nodes: JsonNode[] = [];
  walkFibers(parent, (fiber) => {
    if (fiber.tag !== Tag.Host && fiber.tag !== Tag.Text) return true;

    const host = fiber.stateNode as HostChild;
    if (host.hidden) return false;
    if (host.isText) {
      nodes.push(host.text);
    } else {
      const children = jsonBelow(fiber);
      nodes.push(createJson(host.type, host.props, children.length > 0 ? children : null));
    }
    return false;
  });
  return nodes;
}

/** The components and host elements below a node. */
export function toTree(node: TestNode): Tree {
  return node.isMounted && node._fiber ? treeBelow(node._fiber) : null;
}

function treeBelow(parent: Fiber): Tree {
  const trees = childTrees(parent);
  return trees.length > 1 ? trees.flat() : (trees[0] ?? null);
}

function childTrees(parent: Fiber): Tree[] {
  const trees: Tree[] = [];
  for (let child = parent.child; child; child = child.sibling) trees.push(treeOf(child));
  return trees;
}

function treeOf(fiber: Fiber): Tree {
  const element = (nodeType: TreeElement['nodeType'], rendered: Tree): TreeElement => ({
    nodeType,
    type: fiber.type as ElementType,
    props: { ...(fiber.memoizedProps as Props) },
    instance: fiber.tag === Tag.Class ? fiber.stateNode : null,
    rendered,
  });

  switch (fiber.tag) {
    case Tag.Text:
      return (fiber.stateNode as HostText).text;
    case Tag.Host:
      return element('host', childTrees(fiber).flat());
    case Tag.Function:
    case Tag.Class:
    case Tag.SimpleMemo:
      return element('component', treeBelow(fiber));
    default:
      return treeBelow(fiber);
  }
}
