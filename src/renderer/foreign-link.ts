/** Leads from a page's node to what React DOM rendered there, if Furrow knows of that root. */
import { sharedState } from '../environment/shared-state';
import { checkFiberRoot, reactKeyOf } from '../hosts/react-dom';
import { currentFiber } from './current-fiber';
import { fiberRootOf, isHost, Tag, type Fiber, type FiberRoot } from './fiber';
import type { Platform, Props } from './host-node';
import { expectPortals } from './portal-host';

const NO_PROPS: Props = Object.freeze({});

const known = sharedState('foreignRoots', () => ({
  platforms: new WeakMap<FiberRoot, Platform>(),
  count: 0,
}));

/** From now on, the root's nodes have their fibers and props, and this platform. */
export function registerRoot(root: FiberRoot, platform: Platform): void {
  checkFiberRoot(root);
  known.platforms.set(root, platform);
  known.count += 1;
  expectPortals(platform);
}

export function platformOfRoot(root: FiberRoot): Platform | undefined {
  return known.platforms.get(root);
}

/** Whether any node can have a link. In most files none does, and no node need ask. */
export function hasForeignRoots(): boolean {
  return known.count > 0;
}

export class ForeignLink {
  #fiber: Fiber | null = null;
  #platform: Platform | undefined;
  #props = NO_PROPS;
  /** How many roots were known when this node's was found to be none of them. */
  #missedAt = 0;
  readonly #node: object;

  constructor(node: object) {
    this.#node = node;
  }

  get fiber(): object | null {
    if (!this.#fiber && this.#missedAt !== known.count) this.#find();
    return this.#fiber;
  }

  get platform(): Platform | undefined {
    return this.fiber ? this.#platform : undefined;
  }

  /** As last committed. An unmounted node keeps the last that were seen. */
  get props(): Props {
    const current = this.fiber && currentFiber(this.fiber as Fiber);
    return (this.#props = (current?.memoizedProps as Props | null | undefined) ?? this.#props);
  }

  /** Whether the node is at the top of what Suspense or Activity hides. */
  get isHidden(): boolean {
    const fiber = this.fiber as Fiber | null;
    for (let above = fiber?.return; above && !isHost(above); above = above.return) {
      if (above.tag === Tag.Offscreen && currentFiber(above)?.memoizedState) return true;
    }
    return false;
  }

  belongTo(platform: Platform, fiber: object): void {
    this.#platform = platform;
    this.#fiber = fiber as Fiber;
    this.#props = (this.#fiber.memoizedProps as Props | null) ?? NO_PROPS;
  }

  #find(): void {
    const key = reactKeyOf(this.#node, 'Fiber');
    const fiber = key && (Reflect.get(this.#node, key) as Fiber | undefined);
    // A singleton, such as the body, was there before the root and outlives it.
    const root = fiber && fiber.tag !== Tag.Singleton && fiberRootOf(fiber);
    if (!root) return;
    const platform = platformOfRoot(root);
    if (platform) this.belongTo(platform, fiber);
    else this.#missedAt = known.count;
  }
}
