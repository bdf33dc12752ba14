/** Tells of each change to the page, by React or by a script: observers, iterators and live lists listen. */
import { sharedState } from '#core';
import type { HostChild, HostNode } from 'furrow';

export type Mutation =
  | {
      readonly type: 'childList';
      readonly target: HostNode;
      readonly added: readonly HostChild[];
      readonly removed: readonly HostChild[];
      readonly previous: HostChild | null;
      readonly next: HostChild | null;
    }
  | {
      readonly type: 'attributes';
      readonly target: HostNode;
      readonly name: string;
      readonly old: string | null;
    }
  | { readonly type: 'characterData'; readonly target: HostChild; readonly old: string };

/** Hears of the mutations at and below the node that it watches. */
export type Watcher = (mutation: Mutation, watched: HostChild) => void;

const state = sharedState('dom.mutations', () => ({
  watchers: new WeakMap<HostChild, Set<Watcher>>(),
  watcherCount: 0,
  count: 0,
  /** The count at the last change to each list of children that somebody has asked about. */
  childrenChangedAt: new WeakMap<HostNode, number>(),
  /** The parent whose changes are being gathered into one mutation. */
  gathering: null as HostNode | null,
}));

/** A number that changes with each mutation. What was read at one value holds until then. */
export function mutationCount(): number {
  return state.count;
}

/** The same, for one node's list of children. */
export function childrenVersion(parent: HostNode): number {
  if (!state.childrenChangedAt.has(parent)) state.childrenChangedAt.set(parent, state.count);
  return state.childrenChangedAt.get(parent) as number;
}

/** Returns the way to stop. */
export function watch(node: HostChild, watcher: Watcher): () => void {
  const watchers = state.watchers.get(node) ?? new Set();
  state.watchers.set(node, watchers);
  if (!watchers.has(watcher)) state.watcherCount += 1;
  watchers.add(watcher);
  return () => {
    if (watchers.delete(watcher)) state.watcherCount -= 1;
  };
}

/** Whether a mutation of this node could be heard. If not, its details need not be worked out. */
export function isWatched(node: HostChild): boolean {
  if (state.watcherCount === 0) return false;
  for (let above: HostChild | null = node; above; above = above.parent) {
    if (state.watchers.get(above)?.size) return true;
  }
  return false;
}

export function report(mutation: Mutation): void {
  for (let node: HostChild | null = mutation.target; node; node = node.parent) {
    for (const watcher of state.watchers.get(node) ?? []) watcher(mutation, node);
  }
}

/** For a change that has no mutation of its own, or one that nobody watches. */
export function countChange(): void {
  state.count += 1;
}

/** A child has come or gone between `previous` and `next`. */
export function noteChild(
  parent: HostNode,
  child: HostChild,
  previous: HostChild | null,
  next: HostChild | null,
): void {
  state.count += 1;
  // Only a node that has a stand-in can have a live list.
  if (parent.state) state.childrenChangedAt.set(parent, state.count);
  if (state.watcherCount === 0 || state.gathering === parent) return;
  const [added, removed] = child.parent === parent ? [[child], []] : [[], [child]];
  report({ type: 'childList', target: parent, added, removed, previous, next });
}

/** Runs `change`, whose steps on these children make up one mutation, as a DOM reports them. */
export function asOneMutation(
  mutation: Omit<Mutation & { type: 'childList' }, 'type'>,
  change: () => void,
): void {
  state.gathering = mutation.target;
  try {
    change();
  } finally {
    state.gathering = null;
  }
  const isChange = mutation.added.length + mutation.removed.length > 0;
  if (isChange && state.watcherCount > 0) report({ type: 'childList', ...mutation });
}

export function noteText(node: HostChild, old: string): void {
  state.count += 1;
  if (state.watcherCount > 0) report({ type: 'characterData', target: node, old });
}
