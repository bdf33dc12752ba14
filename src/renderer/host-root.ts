import { isValidElement, type ReactElement } from 'react';

import { onCleanup } from '../environment/cleanup';
import { describeValue } from '../environment/describe-value';
import { releaseAct } from './act-bridge';
import { countCommits } from './current-fiber';
import { withDiscretePriority } from './event-priority';
import type { FiberRoot } from './fiber';
import { HostNode, type Platform } from './host-node';
import { createFiberRoot, reconciler, type FiberRootOptions } from './reconciler';

/** One React root. Its methods only schedule work: `flush` or `act` performs it. */
export class HostRoot {
  readonly container: HostNode;
  #fiberRoot: FiberRoot | null;

  constructor(platform: Platform, options: FiberRootOptions) {
    this.container = new HostNode('', {}, { getPortalHost: () => this.container, ...platform });
    this.#fiberRoot = createFiberRoot(this.container, options);
    this.container.fiber = this.#fiberRoot.current;
    this.container.isScreen = true;
    countCommits(this.#fiberRoot);
  }

  get isMounted(): boolean {
    return this.#fiberRoot !== null;
  }

  render(element: ReactElement): void {
    if (!this.#fiberRoot) {
      throw new Error('Cannot render after unmount. Render into a new root instead.');
    }
    onCleanup(releaseAct);
    reconciler().updateContainer(element, this.#fiberRoot);
  }

  unmount(): void {
    const fiberRoot = this.#fiberRoot;
    if (!fiberRoot) return;
    this.#fiberRoot = null;
    withDiscretePriority(() => reconciler().updateContainer(null, fiberRoot));
  }
}

/** Throws, with the likely cure, unless `value` is a React element. */
export function checkElement(caller: string, value: unknown): asserts value is ReactElement {
  if (isValidElement(value)) return;

  const isComponent = typeof value === 'function' || Object.hasOwn(Object(value), '$$typeof');
  const cure = isComponent
    ? `Write it as JSX: \`<${(value as { name?: string }).name || 'Component'} />\`.`
    : 'Pass JSX, such as `<App />`. Text and lists can go in a fragment: `<>{value}</>`.';
  throw new TypeError(
    `\`${caller}\` expects a React element, but got ${describeValue(value)}. ${cure}`,
  );
}
