/**
 * React keeps two fibers for each node and swaps them at commit, with no mark on the current one.
 * The one sure test is from above: the children of a current fiber are current.
 */
import { sharedState } from '../environment/shared-state';
import { Tag, type Fiber, type FiberRoot } from './fiber';

const commits = sharedState('commits', () => ({
  count: 0,
  counted: new WeakSet<FiberRoot>(),
  listeners: new Set<(root: FiberRoot) => void>(),
}));

/** A number that changes whenever any root commits. What was read at one value holds until then. */
export function commitCount(): number {
  return commits.count;
}

/** For a root whose commits have gone uncounted so far. */
export function forgetCurrentFibers(): void {
  commits.count += 1;
}

/** Counts a root's commits. The host config cannot: it hears nothing of one that has no effects. */
export function countCommits(root: FiberRoot, onCommit?: () => void): void {
  commits.counted.add(root);
  let { current } = root;
  Object.defineProperty(root, 'current', {
    get: () => current,
    set(fiber: Fiber) {
      current = fiber;
      commits.count += 1;
      for (const listener of commits.listeners) listener(root);
      onCommit?.();
    },
  });
}

export function areCommitsCounted(root: FiberRoot): boolean {
  return commits.counted.has(root);
}

/**
 * Calls `listener` at each commit of a root whose commits are counted: once the host nodes have
 * changed, and before any layout effect. Returns a way to stop.
 */
export function onRootCommit(listener: (root: FiberRoot) => void): () => void {
  commits.listeners.add(listener);
  return () => commits.listeners.delete(listener);
}

/** Fibers found to be current, and whether their children are listed too. */
let known = new WeakMap<Fiber, boolean>();
let knownAt = -1;

function knownOfPair(fiber: Fiber): Fiber | null {
  if (fiber.tag === Tag.Root) return (fiber.stateNode as FiberRoot).current;
  if (known.has(fiber)) return fiber;
  return fiber.alternate && known.has(fiber.alternate) ? fiber.alternate : null;
}

/**
 * The committed fiber of a pair, or `null` once it is unmounted. Each list of children is read once
 * per commit, so asking about every row of a list stays linear.
 */
export function currentFiber(fiber: Fiber): Fiber | null {
  if (knownAt !== commits.count) {
    known = new WeakMap();
    knownAt = commits.count;
  }

  const path: Fiber[] = [];
  let ancestor: Fiber | null = fiber;
  let current: Fiber | null = null;
  while (ancestor && !(current = knownOfPair(ancestor))) {
    path.push(ancestor);
    ancestor = ancestor.return;
  }

  for (let step = path.pop(); step && current; step = path.pop()) {
    if (!known.get(current)) {
      known.set(current, true);
      for (let child = current.child; child; child = child.sibling) known.set(child, false);
    }
    current = knownOfPair(step);
  }
  return current;
}
