/**
 * Lets the harness see each fiber just before React works on it. That is the one moment at which
 * another function can take a component's place, whatever kind of component it is.
 */
import { sharedState } from '../environment/shared-state';
import { fiberRootOf, Tag, type Fiber, type FiberRoot } from './fiber';
import { HostNode } from './host-node';

type Listener = (fiber: Fiber) => void;

const state = sharedState('before-work', () => ({
  listener: undefined as Listener | undefined,
  /** What each root of another renderer does with the target of a new portal. */
  portalListeners: new WeakMap<FiberRoot, (target: object) => void>(),
  /** The fibers that a hot reload has marked with `FIELD`. */
  marked: undefined as WeakSet<Fiber> | undefined,
}));

export function setWorkListener(listener: Listener): void {
  state.listener = listener;
}

/** The build makes each bundled reconciler call this: see `scripts/build/reconcilers.ts`. */
export function beforeWork(fiber: Fiber): void {
  state.listener?.(fiber);
}

/** Has `listener` get the target of each portal that another renderer is about to mount in `root`. */
export function setPortalListener(root: FiberRoot, listener: (target: object) => void): void {
  state.portalListeners.set(root, listener);
}

function beforePortal(fiber: Fiber): void {
  const root = fiber.alternate ? null : fiberRootOf(fiber);
  if (root) state.portalListeners.get(root)?.((fiber.stateNode as FiberRoot).containerInfo);
}

/** A flag for hot reloading. Reading it is the first thing that React's `beginWork` does. */
const FIELD = '_debugNeedsRemount';

/**
 * Has a renderer that Furrow did not build, such as React DOM, call `beforeWork` too. `FIELD`
 * becomes an accessor of its fiber class, so it does not matter when that renderer was loaded.
 * Returns whether its fibers are of a kind that allows this.
 */
export function hearWorkOf({ current, containerInfo }: FiberRoot): boolean {
  if (containerInfo instanceof HostNode) return true;
  const prototype = Object.getPrototypeOf(current) as object;
  if (Object.hasOwn(prototype, FIELD)) return true;
  if (!Object.hasOwn(current, FIELD) || Object.getPrototypeOf(prototype) === null) return false;

  Object.defineProperty(prototype, FIELD, {
    get(this: Fiber): boolean {
      beforeWork(this);
      if (this.tag === Tag.Portal) beforePortal(this);
      return state.marked?.has(this) ?? false;
    },
    set(this: Fiber, isMarked: boolean): void {
      if (isMarked) (state.marked ??= new WeakSet()).add(this);
      else state.marked?.delete(this);
    },
  });
  return true;
}
