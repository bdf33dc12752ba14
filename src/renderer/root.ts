import type { ReactNode } from 'react';

import { countCommits } from './current-fiber';
import type { FiberRoot } from './fiber';
import type { HostNode } from './host-node';
import { isLooping, scheduleMicrotask } from './scheduler';
import { refuseDeepTrees } from './too-deep';
import type { ErrorHandler, FiberRootOptions } from './versions/version';

/** What React DOM's `createRoot` takes, for a face whose tests pass it. */
export interface RootOptions extends Pick<
  FiberRootOptions,
  'isLegacy' | 'onCaughtError' | 'onRecoverableError'
> {
  /** The node to render into. The root neither puts it on the screen nor takes it off. */
  container?: HostNode | undefined;
  /** Hears of an error that no boundary caught, where the renderer does not log it by itself. */
  onUncaughtError?: ErrorHandler | undefined;
}

/** One React root, of any renderer. Its methods need only schedule work: `flush` performs it. */
export interface Root {
  readonly container: HostNode;
  readonly isMounted: boolean;
  render(element: ReactNode): void;
  unmount(): void;
  /** Takes the container off the screen, once the unmount has been rendered or has failed. */
  remove(): void;
}

/** Keeps handles on a root live, and has `empty` end a render loop or a tree that is too deep. */
export function watchRoot(root: FiberRoot, empty: () => void): void {
  refuseDeepTrees(root, () => scheduleMicrotask(empty));
  // As React does after an uncaught error. Otherwise the loop would go on in each later test.
  countCommits(root, () => {
    if (isLooping() && root.current.child) empty();
  });
}

export function renderAfterUnmount(): Error {
  return new Error('Cannot render after unmount. Render into a new root instead.');
}
