import type { ReactNode } from 'react';

import { sharedState } from '../environment/shared-state';
import { fiberRootBehind } from '../hosts/react-dom';
import { setPortalListener } from './before-work';
import { commitCount, currentFiber } from './current-fiber';
import { Tag, topHostsBelow, walkFibers, type Fiber, type FiberRoot } from './fiber';
import { registerRoot } from './foreign-link';
import { adoptForeignWork } from './foreign-work';
import type { HostNode, Platform } from './host-node';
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

const mounted = sharedState('mountedForeignRoots', () => new Set<ForeignRoot>());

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
    beforePortal: (target: object) => void,
  ) {
    adoptForeignWork();
    const handle = create();
    const root = fiberRootBehind(handle) as FiberRoot;
    registerRoot(root, platform);
    this.#handle = handle;
    this.fiber = root.current;
    setPortalListener(root, beforePortal);
    mounted.add(this);
    watchRoot(root, () => this.#handle?.render(null));
  }

  /** Those that are on the screen. */
  static get all(): ForeignRoot[] {
    return [...mounted];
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

  remove(): void {
    mounted.delete(this);
  }
}
