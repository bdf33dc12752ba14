import type { ReactNode } from 'react';

import { countCommits } from './current-fiber';
import type { FiberRoot } from './fiber';
import type { HostNode } from './host-node';
import { isLooping } from './scheduler';

/** One React root, of any renderer. Its methods need only schedule work: `flush` performs it. */
export interface Root {
  readonly container: HostNode;
  readonly isMounted: boolean;
  render(element: ReactNode): void;
  unmount(): void;
  /** Takes the container off the screen, once the unmount has been rendered or has failed. */
  remove(): void;
}

/** Keeps handles on a root live, and has `empty` end a render loop in it. */
export function watchRoot(root: FiberRoot, empty: () => void): void {
  // As React does after an uncaught error. Otherwise the loop would go on in each later test.
  countCommits(root, () => {
    if (isLooping() && root.current.child) empty();
  });
}

export function renderAfterUnmount(): Error {
  return new Error('Cannot render after unmount. Render into a new root instead.');
}
