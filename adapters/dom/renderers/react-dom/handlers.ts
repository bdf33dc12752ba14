/**
 * React DOM looks an event's handlers up in the props that it keeps on each node. For the length of
 * one event, Furrow can put others there.
 */
import { ForeignRoot, hasForeignRoots, propsKeyOf } from '#core';
import { callHandler, closestHost, eventPath, type HostNode, type Props } from 'furrow';

import { domNodeOf } from '../../page';

/** Gives the handler that React DOM is to find in place of the node's own. */
type Swap = (node: HostNode, name: string, props: Props) => unknown;

/** An event that a handler sends may pass the same nodes, whose handlers are swapped already. */
const swaps = new WeakMap<Props, Swap>();

function swapOn(node: HostNode, swap: Swap): () => void {
  const element = domNodeOf(node);
  const key = propsKeyOf(element);
  if (!key) return () => {};
  const props = Reflect.get(element, key) as Props;
  if (swaps.get(props) === swap) return () => {};

  // The props are frozen, and a proxy may not differ from a frozen target.
  const swapped = new Proxy(Object.create(props) as Props, {
    get(_, name): unknown {
      const value: unknown = Reflect.get(props, name);
      const isHandler = typeof value === 'function' && /^on[A-Z]/.test(String(name));
      return isHandler ? swap(node, name as string, props) : value;
    },
  });
  swaps.set(swapped, swap);
  Reflect.set(element, key, swapped);
  return () => {
    // Unless a commit has brought new props meanwhile.
    if (Reflect.get(element, key) === swapped) {
      Reflect.set(element, key, props);
    }
  };
}

/** Runs `action` with other handlers along React's path from `target`. */
export function withHandlers(target: HostNode, swap: Swap, action: () => void): void {
  const start = closestHost(target, (node) => node.fiber);
  const restores = start ? eventPath(start).map((node) => swapOn(node, swap)) : [];
  try {
    action();
  } finally {
    for (const restore of restores) restore();
  }
}

/** React DOM drops the promise of an async handler. Furrow waits for it, and holds a rejection. */
const watched: Swap =
  ({ platform }, name, props) =>
  (...args: unknown[]): unknown =>
    callHandler({ platform, props }, name, ...args);

/** Runs what sends events to `target`, with the handlers of Furrow's own roots watched. */
export function watchingHandlers(target: HostNode, action: () => void): void {
  const isWatched = hasForeignRoots() && ForeignRoot.all.length > 0;
  if (isWatched) withHandlers(target, watched, action);
  else action();
}
