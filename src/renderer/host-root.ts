import { isValidElement, type ReactElement, type ReactNode } from 'react';

import { misuse } from '../environment/call-site';
import { describeValue } from '../environment/describe-value';
import { countCommits } from './current-fiber';
import { withDiscretePriority } from './event-priority';
import { forgetTree, type FiberRoot } from './fiber';
import { HostNode, type Platform } from './host-node';
import { createFiberRoot, reconciler } from './reconciler';
import { isLooping, scheduleTimeout } from './scheduler';
import type { FiberRootOptions } from './versions/version';

/** One React root. Its methods only schedule work: `flush` or `act` performs it. */
export class HostRoot {
  readonly container: HostNode;
  #fiberRoot: FiberRoot | null;

  constructor(platform: Platform, options: FiberRootOptions) {
    this.container = new HostNode('', {}, { getPortalHost: () => this.container, ...platform });
    const fiberRoot = createFiberRoot(this.container, options);
    this.#fiberRoot = fiberRoot;
    this.container.fiber = fiberRoot.current;
    this.container.isScreen = true;
    // As React does after an uncaught error. Otherwise the loop would go on in each later test.
    countCommits(fiberRoot, () => {
      if (isLooping() && fiberRoot.current.child) empty(fiberRoot);
    });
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
    empty(fiberRoot);
    // Timeouts run last, after the effects of the unmount.
    scheduleTimeout(() => {
      forgetTree(fiberRoot);
      reconciler().releaseRoot(fiberRoot);
    });
  }
}

function empty(fiberRoot: FiberRoot): void {
  withDiscretePriority(() => reconciler().updateContainer(null, fiberRoot));
}

export function renderAfterUnmount(): Error {
  return new Error('Cannot render after unmount. Render into a new root instead.');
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
