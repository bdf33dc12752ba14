import type { ReactNode } from 'react';

import { sharedState } from '../environment/shared-state';
import { commitCount, currentFiber } from './current-fiber';
import {
  fiberRootOf,
  isHost,
  Tag,
  topHostsBelow,
  walkFibers,
  type Fiber,
  type FiberRoot,
} from './fiber';
import { adoptForeignWork } from './foreign-work';
import type { HostNode, Platform, Props } from './host-node';
import { expectPortals } from './portal-host';
import { renderAfterUnmount, watchRoot, type Root } from './root';

/** What React DOM's `createRoot` gives. */
export interface RootHandle {
  render(element: ReactNode): void;
  unmount(): void;
}

interface Portal {
  /** What it leads into. */
  readonly target: object;
  /** The outermost elements that it renders. */
  readonly hosts: () => HostNode[];
}

const roots = sharedState('foreignRoots', () => new WeakMap<FiberRoot, ForeignRoot>());

/** A root that another renderer made. Furrow runs its work, and reads its fibers. */
export abstract class ForeignRoot implements Root {
  abstract readonly container: HostNode;
  /** The root's own fiber, for the view of its container. */
  protected readonly fiber: object;
  #handle: RootHandle | null;
  #portals: { readonly at: number; readonly list: Portal[] } | undefined;

  constructor(
    readonly platform: Platform,
    create: () => RootHandle,
  ) {
    adoptForeignWork();
    const handle = create();
    const root = Reflect.get(handle, '_internalRoot') as FiberRoot;
    this.#handle = handle;
    this.fiber = root.current;
    roots.set(root, this);
    expectPortals(platform);
    watchRoot(root, () => this.#handle?.render(null));
  }

  /** The root that a host fiber is in, unless Furrow did not ask for that root. */
  static of(fiber: object): ForeignRoot | undefined {
    // A singleton, such as the body, was there before the root and outlives it.
    const root = (fiber as Fiber).tag === Tag.Singleton ? null : fiberRootOf(fiber as Fiber);
    return root ? roots.get(root) : undefined;
  }

  /** The props of a host fiber as last committed. None once it is unmounted. */
  static propsOf(fiber: object): Props | undefined {
    return currentFiber(fiber as Fiber)?.memoizedProps as Props | undefined;
  }

  /** Whether a host fiber is at the top of what Suspense or Activity hides. */
  static hides(fiber: object): boolean {
    for (let above = (fiber as Fiber).return; above && !isHost(above); above = above.return) {
      if (above.tag === Tag.Offscreen && currentFiber(above)?.memoizedState) return true;
    }
    return false;
  }

  get isMounted(): boolean {
    return this.#handle !== null;
  }

  /** The portals that are mounted now. */
  get portals(): readonly Portal[] {
    if (this.#portals?.at === commitCount()) return this.#portals.list;
    const list: Portal[] = [];
    walkFibers(currentFiber(this.fiber as Fiber) as Fiber, (fiber) => {
      if (fiber.tag !== Tag.Portal) return true;
      const target = (fiber.stateNode as FiberRoot).containerInfo;
      list.push({ target, hosts: () => topHostsBelow(fiber) });
      return true;
    });
    this.#portals = { at: commitCount(), list };
    return list;
  }

  render(element: ReactNode): void {
    if (!this.#handle) throw renderAfterUnmount();
    this.#handle.render(element);
  }

  unmount(): void {
    const handle = this.#handle;
    this.#handle = null;
    handle?.unmount();
  }

  abstract remove(): void;
}
