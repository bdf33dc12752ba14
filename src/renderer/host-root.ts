import { isValidElement, type ReactElement, type ReactNode } from 'react';

import { misuse } from '../environment/call-site';
import { describeValue } from '../environment/describe-value';
import { withDiscretePriority } from './event-priority';
import { forgetTree, type FiberRoot } from './fiber';
import { detach, HostNode, type Platform } from './host-node';
import { Outlet } from './outlet';
import { createFiberRoot, reconciler } from './reconciler';
import { renderAfterUnmount, watchRoot, type Root } from './root';
import { scheduleTimeout } from './scheduler';
import type { FiberRootOptions } from './versions/version';

/** A root of Furrow's own renderer. */
export class HostRoot implements Root {
  readonly container: HostNode;
  #fiberRoot: FiberRoot | null;

  constructor(platform: Platform, options: FiberRootOptions, target?: HostNode) {
    const own: Platform = { getPortalHost: () => this.container, ...platform };
    this.container = target ? new Outlet(target, own) : new HostNode('', {}, own);
    const fiberRoot = createFiberRoot(this.container, options);
    this.#fiberRoot = fiberRoot;
    this.container.fiber = fiberRoot.current;
    this.container.isScreen = true;
    watchRoot(fiberRoot, () => empty(fiberRoot));
  }

  get isMounted(): boolean {
    return this.#fiberRoot !== null;
  }

  /** Whether an update has yet to be committed. Effects that have yet to run do not count. */
  get hasUpdates(): boolean {
    return Boolean(this.#fiberRoot?.pendingLanes);
  }

  render(element: ReactNode): void {
    if (!this.#fiberRoot) throw renderAfterUnmount();
    reconciler().updateContainer(element, this.#fiberRoot);
  }

  unmount(): void {
    const fiberRoot = this.#fiberRoot;
    if (!fiberRoot) return;
    this.#fiberRoot = null;
    // A test that has emptied the page has also taken out what portals put there.
    if (!this.container.parent)
      Object.assign(this.container.platform, { onMissingChild: undefined });
    empty(fiberRoot);
    // Timeouts run last, after the effects of the unmount.
    scheduleTimeout(() => {
      forgetTree(fiberRoot);
      reconciler().releaseRoot(fiberRoot);
    });
  }

  remove(): void {
    detach(this.container);
    this.container.isScreen = false;
  }
}

function empty(fiberRoot: FiberRoot): void {
  withDiscretePriority(() => reconciler().updateContainer(null, fiberRoot));
}

/** Throws, with the likely cure, unless `value` is a React element. */
export function checkElement(caller: string, value: unknown): asserts value is ReactElement {
  if (isValidElement(value)) return;

  const isComponent = typeof value === 'function' || Object.hasOwn(Object(value), '$$typeof');
  const cure = isComponent
    ? `Write it as JSX: \`<${(value as { name?: string }).name || 'Component'} />\`.`
    : 'Pass JSX, such as `<App />`. Text and lists can go in a fragment: `<>{value}</>`.';
  throw misuse(`\`${caller}\` expects a React element, but got ${describeValue(value)}. ${cure}`);
}
