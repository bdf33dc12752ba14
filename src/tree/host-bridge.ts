/** Ways between the component view and the host nodes. */
import { hostOf, Tag, topHostsBelow, walkFibers, type Fiber } from '../renderer/fiber';
import { hostOfInstance } from '../renderer/foreign-nodes';
import type { HostChild, HostNode } from '../renderer/host-node';
import { closestHost } from '../renderer/host-walk';
import { hasHadPortal } from '../renderer/portal-host';
import type { TestNode } from './test-node';

/** The node's own host node; for a component, the outermost ones that it renders. */
export function topHosts(node: TestNode): HostNode[] {
  if (node.host) return [node.host];
  return node.isMounted && node._fiber ? topHostsBelow(node._fiber) : [];
}

/** Whether the node is in a holder that is no element, such as a `#document-fragment`, and is not shown. */
function isOffScreen(node: HostNode): boolean {
  const top = closestHost(node, (above) => above.isScreen || !above.parent);
  return top !== null && !top.isScreen && top.type.startsWith('#');
}

/** `topHosts`, and for a component or a root also those of the portals inside it that lead elsewhere. */
export function topHostsWithPortals(node: TestNode): HostNode[] {
  const mayHavePortals = !node.host?.type && hasHadPortal(node.platform);
  if (!mayHavePortals || !node.isMounted || !node._fiber) return topHosts(node);

  const hosts = new Set(topHosts(node));
  walkFibers(node._fiber, (fiber) => {
    if (fiber.tag !== Tag.Portal && fiber.tag !== Tag.Singleton) return true;
    for (const host of topHostsBelow(fiber)) if (!isOffScreen(host)) hosts.add(host);
    return true;
  });
  return [...hosts].filter((host) => !closestHost(host.parent, (above) => hosts.has(above)));
}

/** `topHostsWithPortals`, with the texts that a component renders between its elements. */
export function topHostsAndTexts(node: TestNode): HostChild[] {
  const own: HostChild[] = [];
  if (!node.host && node._fiber) {
    walkFibers(node._fiber, (fiber) => {
      const host =
        fiber.tag === Tag.Text ? hostOfInstance<HostChild>(fiber.stateNode) : hostOf(fiber);
      if (host) own.push(host);
      return !host;
    });
  }
  return [...new Set([...own, ...topHostsWithPortals(node)])];
}

/** The node and its host ancestors in React's tree, innermost first. It leads out through portals. */
export function eventPath(node: HostNode): HostNode[] {
  const path = [node];
  for (let fiber = (node.fiber as Fiber | null)?.return; fiber; fiber = fiber.return) {
    const host = hostOf(fiber);
    if (host) path.push(host);
  }
  return path;
}

/** The instance of the class component that renders the node, with nothing between them. */
export function instanceAbove(node: HostNode): object | undefined {
  const parent = (node.fiber as Fiber | null)?.return;
  return parent?.tag === Tag.Class ? (parent.stateNode as object) : undefined;
}

/** A host node's children, with the hoisted ones, such as a `title`, where they were written. */
export function childrenAsWritten(node: TestNode): HostChild[] {
  const children = node.host?.children ?? [];
  if (!hasHadPortal(node.platform) || !node.isMounted || !node._fiber) return children;

  const before = new Map<HostChild, HostNode[]>();
  let hoisted: HostNode[] = [];
  walkFibers(node._fiber, (fiber) => {
    const host =
      fiber.tag === Tag.Text ? hostOfInstance<HostChild>(fiber.stateNode) : hostOf(fiber);
    if (host && fiber.tag === Tag.Hoistable) hoisted.push(host as HostNode);
    else if (host) {
      before.set(host, hoisted);
      hoisted = [];
    }
    return !host && fiber.tag !== Tag.Portal;
  });
  return [...children.flatMap((child) => [...(before.get(child) ?? []), child]), ...hoisted];
}

/** Of the classes that render the node, each right above the last, the instances that a ref receives. */
export function instancesWithRef(node: HostNode): object[] {
  const instances: object[] = [];
  let above = (node.fiber as Fiber | null)?.return;
  for (; above?.tag === Tag.Class; above = above.return) {
    if (above.ref || above.alternate?.ref) instances.push(above.stateNode as object);
  }
  return instances;
}
