/** A root of React DOM's that somebody else made. Furrow reads it, and leaves its work to React. */
import { replaceGlobal } from '../environment/replace-global';
import { sharedState } from '../environment/shared-state';
import { learnReactKeys, reactKeyOf } from '../hosts/react-dom';
import { reactAct } from './act-bridge';
import { areCommitsCounted, countCommits, forgetCurrentFibers } from './current-fiber';
import { fiberRootOf, type Fiber, type FiberRoot } from './fiber';
import { platformOfRoot, registerRoot } from './foreign-link';
import { guestPlatformOf, hostOfInstance } from './foreign-nodes';
import type { HostNode, Platform } from './host-node';
import { Outlet } from './outlet';

const guests = sharedState('guestRoots', () => ({
  platforms: new WeakSet<Platform>(),
  containers: new WeakMap<FiberRoot, HostNode>(),
}));

export function isGuest(platform: Platform): boolean {
  return guests.platforms.has(platform);
}

/** The root that renders into a node of a page, or that has rendered it. */
export function rootAt(node: object, name: 'Container' | 'Fiber'): FiberRoot | null {
  learnReactKeys(node);
  const key = reactKeyOf(node, name);
  const fiber = key && (Reflect.get(node, key) as Fiber | null);
  return fiber ? fiberRootOf(fiber) : null;
}

function admit(root: FiberRoot, like: Platform): Platform {
  const known = platformOfRoot(root);
  if (known) return known;
  const platform = { ...like };
  guests.platforms.add(platform);
  registerRoot(root, platform);
  countCommits(root);
  forgetCurrentFibers();
  return platform;
}

/** Makes the root that rendered this node readable. Returns whether there is one. */
export function admitRootOf(node: object, like: Platform): boolean {
  const root = rootAt(node, 'Fiber');
  if (root) admit(root, like);
  return root !== null;
}

/** The same for the root that renders into this node. Gives the host node that holds its tree. */
export function admitRootIn(node: object, like: Platform): HostNode | undefined {
  const root = rootAt(node, 'Container');
  return root ? admitWithContainer(root, like) : undefined;
}

/**
 * Has Furrow hear of the commits of any root, and gives the host node that holds its tree. There is
 * none if its renderer is unknown, as react-test-renderer is.
 */
export function followRoot(root: FiberRoot): HostNode | undefined {
  const container: object = root.containerInfo;
  if ('isText' in container) return container as HostNode;
  const like = guestPlatformOf(container);
  if (like) return admitWithContainer(root, like);
  if (!areCommitsCounted(root)) countCommits(root);
  return undefined;
}

function admitWithContainer(root: FiberRoot, like: Platform): HostNode {
  const platform = admit(root, like);
  const host = hostOfInstance<HostNode>(root.containerInfo);
  if (host.type === '') return host;
  const container = guests.containers.get(root) ?? new Outlet(host, platform, root.current);
  guests.containers.set(root, container);
  return container;
}

/** Runs what calls a node's handlers. For a guest, only React's own `act` renders what follows. */
export function actingOn<Result>(platform: Platform, action: () => Result): Result {
  return isGuest(platform) ? inReactAct(action) : action();
}

/** Runs `action` in React's own `act`, which renders every root, whoever made it. */
export function inReactAct<Result>(action: () => Result): Result {
  const restore = replaceGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  let result: Result | undefined;
  try {
    reactAct(() => void (result = action()));
  } finally {
    restore();
  }
  return result as Result;
}
