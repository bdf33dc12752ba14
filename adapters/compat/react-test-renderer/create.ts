import type { ReactElement, ReactNode } from 'react';

import {
  answerForFailures,
  type EagerPlatform,
  flushWhile,
  HostRoot,
  isInsideAct,
  isRunning,
  reconciler,
  Tag,
  throwFromAct,
  toJson,
  toTree,
  type Tree,
} from '#core';
import { batch, type JsonElement, type Props, reportFailure, TestNode } from 'furrow';

export interface TestRendererOptions {
  /** Makes what a ref on a host element receives. By default, it is `null`. */
  createNodeMock?: ((element: ReactElement<Props, string>) => unknown) | undefined;
  /** On React 18, asks for a concurrent root. React 19 has no other kind. */
  unstable_isConcurrent?: boolean | undefined;
  unstable_strictMode?: boolean | undefined;
}

export interface ReactTestRenderer {
  /** The outermost component or host element, or a node that holds them if there are several. */
  readonly root: TestNode;
  /** The host elements. As in `@types/react-test-renderer`, the type leaves out bare text. */
  toJSON(): JsonElement | JsonElement[] | null;
  /** The components and host elements. */
  toTree(): Tree;
  update(element: ReactNode): void;
  unmount(): void;
  /** The instance of the outermost element, if that is a class, or its mock if it is a host element. */
  getInstance(): unknown;
  unstable_flushSync<Result>(action: () => Result): Result;
}

/** Renders an element. Outside `act`, it commits at once and runs passive effects later. */
export function create(
  element: ReactNode,
  options?: TestRendererOptions | null,
): ReactTestRenderer {
  // Dropped at unmount, so that a renderer which a test still holds keeps no props alive.
  let root: HostRoot | undefined;

  /** Before React 19, an update outside `act` was on show at once. */
  const commit = (answer = answerForFailures()): void => {
    const mounted = root;
    if (!mounted || isInsideAct() || isRunning()) return;
    flushWhile(() => mounted.hasUpdates);
    answer();
  };
  const container = (): TestNode | undefined => root && TestNode.of(root.container);
  const update = (next: ReactNode): void => {
    // React 18 renders, and may fail, inside `render` itself.
    const answer = answerForFailures();
    root?.render(next);
    commit(answer);
  };

  const platform: EagerPlatform = {
    getRef: ({ type, props }) =>
      options?.createNodeMock?.({ type, props } as ReactElement<Props, string>),
    beforeRead() {
      if (root?.hasUpdates) commit();
    },
  };
  root = new HostRoot(platform, {
    isLegacy: !options?.unstable_isConcurrent,
    isStrictMode: options?.unstable_strictMode,
    onUncaughtError(error) {
      if (!throwFromAct(error)) reportFailure(error);
    },
  });
  update(element);

  return {
    get root() {
      const holder = container();
      const children = holder?.children ?? [];
      if (children.length === 0) throw new Error("Can't access .root on unmounted test renderer");
      return (children.length === 1 ? children[0] : holder) as TestNode;
    },
    toJSON() {
      const holder = container();
      return holder ? (toJson(holder) as JsonElement | JsonElement[] | null) : null;
    },
    toTree() {
      const holder = container();
      return holder ? toTree(holder) : null;
    },
    update,
    unmount() {
      const mounted = root;
      root = undefined;
      if (isInsideAct()) mounted?.unmount();
      else batch(() => mounted?.unmount());
    },
    getInstance() {
      const holder = container();
      const fiber = holder?._fiber?.child;
      const hasInstance = fiber?.tag === Tag.Class || fiber?.tag === Tag.Host;
      return holder && hasInstance ? holder.nodeFor(fiber).instance : null;
    },
    unstable_flushSync: batchedUpdates,
  };
}

/** Runs `action`, and then renders the updates that it made, together. */
export function batchedUpdates<Result, Argument = undefined>(
  action: (argument: Argument) => Result,
  argument?: Argument,
): Result {
  // A legacy root renders each update at once, unless React itself knows of the batch.
  return batch(() => reconciler().batchedUpdates(action, argument as Argument));
}
