/** From Enzyme's nodes to the page's. */
import { isNode } from '../nodes';
import { Tag, type Fiber } from '../private-fields';
import { committedFiberOf, findFiber } from './tree';

const HOST_TAGS = new Set<number>([Tag.Host, Tag.Hoistable, Tag.Singleton]);

export const isHost = ({ tag }: Fiber): boolean => HOST_TAGS.has(tag);

/** What `findDOMNode` gave: a class's first node as it is now, which may be a text. */
export function firstHostNode(node: unknown): unknown {
  if (Array.isArray(node)) return firstHostNode(node[0]);
  if (!isNode(node)) return null;
  if (!node.instance) return firstHostNode(node.rendered);
  if (node.nodeType === 'host') return node.instance;
  const start = committedFiberOf(node.instance);
  return findFiber(start, (fiber) => isHost(fiber) || fiber.tag === Tag.Text)?.stateNode ?? null;
}

/** The same, but a list for a component that rendered one. */
export function hostNodes(node: unknown): unknown {
  if (Array.isArray(node)) return node.map(firstHostNode);
  if (!isNode(node) || node.nodeType === 'host') return firstHostNode(node);
  return node.instance && !Array.isArray(node.rendered)
    ? firstHostNode(node)
    : hostNodes(node.rendered);
}
