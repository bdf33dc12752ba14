/**
 * A substitute is a function that React calls in place of a component: a stub, or the runner of an
 * async component. React matches elements by `elementType`, which stays as it was written.
 */
import type { ReactNode } from 'react';

import { Tag, type Fiber } from './fiber';
import type { Props } from './host-node';

/** What a fiber would have been without its substitute. */
export interface Original extends Pick<Fiber, 'tag' | 'type'> {
  readonly isStub: boolean;
  /**
   * For an async component, whose runner renders more often than it runs: whether the commit under
   * way is the first to show a run, and if so, the props of the run that it replaces.
   */
  readonly newRun?: () => { readonly replaces: Props | undefined } | undefined;
}

const ORIGINAL = Symbol.for('furrow.original');

/** Makes a fiber that is about to mount call `render`, which must be a function of its own. */
export function substitute(
  fiber: Fiber,
  render: (props: Props) => ReactNode,
  original: Original,
  displayName: string,
): void {
  const type = Object.assign(render, { displayName, [ORIGINAL]: original });
  Object.assign(fiber, { tag: Tag.Function, type });
}

export function originalOf({ tag, type, elementType }: Fiber): Original | undefined {
  if (tag !== Tag.Function || type === elementType) return undefined;
  return (type as { [ORIGINAL]?: Original })[ORIGINAL];
}

/** The fiber's `type`, as if it had no substitute. */
export function ownType(fiber: Fiber): unknown {
  return (originalOf(fiber) ?? fiber).type;
}

/** Whether a stub stands between a fiber and the host element around it. */
export function isHeldByStub(fiber: Fiber): boolean {
  for (let above = fiber.return; above && above.tag !== Tag.Host; above = above.return) {
    if (originalOf(above)?.isStub) return true;
  }
  return false;
}
