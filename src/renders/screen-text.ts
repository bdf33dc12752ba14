/** What the screen says at a commit. */
import {
  hidesContent,
  loneTextOf,
  Tag,
  walkFibers,
  type Fiber,
  type FiberRoot,
} from '../renderer/fiber';
import { followRoot } from '../renderer/foreign-guest';
import { hostOfInstance } from '../renderer/foreign-nodes';
import type { HostNode } from '../renderer/host-node';
import { closestHost, walkHosts } from '../renderer/host-walk';
import { Outlet } from '../renderer/outlet';

/** Elements whose text nobody reads on the screen. */
const UNREAD = new Set(['head', 'script', 'style', 'template', 'title']);

/** All of the body that the root is in, else of its container, and of wherever its portals lead. */
export function screenText(root: FiberRoot): string {
  const container = followRoot(root);
  if (!container) return textOfFibers(root.current);

  const own = container instanceof Outlet ? container.target : container;
  const screens = new Set([own, ...portalTargets(root.current)].map(screenOf));
  const isOutermost = (screen: HostNode): boolean =>
    !closestHost(screen.parent, (above) => screens.has(above));
  return [...screens].filter(isOutermost).map(shownText).join('');
}

function screenOf(node: HostNode): HostNode {
  return closestHost(node, ({ type }) => type === 'body') ?? node;
}

/** The nodes that hold what portals have rendered. */
function portalTargets(top: Fiber): HostNode[] {
  const targets: HostNode[] = [];
  const noteParent = ({ tag, stateNode }: Fiber): boolean => {
    if (tag !== Tag.Host && tag !== Tag.Text) return true;
    const { parent } = hostOfInstance(stateNode);
    if (parent) targets.push(parent);
    return false;
  };
  walkFibers(top, (fiber) => {
    if (fiber.tag === Tag.Portal) walkFibers(fiber, noteParent);
    return true;
  });
  return targets;
}

function shownText(screen: HostNode): string {
  let text = '';
  walkHosts(screen, (child) => {
    if (child.hidden) return false;
    if (child.isText) text += child.text;
    return !child.isText && !UNREAD.has(child.type);
  });
  return text;
}

function textOfFibers(top: Fiber): string {
  let text = '';
  walkFibers(top, (fiber) => {
    text += fiber.tag === Tag.Text ? (fiber.memoizedProps as string) : loneTextOf(fiber).join('');
    return !hidesContent(fiber);
  });
  return text;
}
