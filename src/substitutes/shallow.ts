/** Which components a shallow render stubs. */
import { isValidElement, type ReactElement } from 'react';

import { Tag, type Fiber } from '../renderer/fiber';
import type { Props } from '../renderer/host-node';
import { mayBePassed } from '../tree/passed-element';

export type IsPrimitive = (type: unknown) => boolean;

/** Whether a component that is about to mount lies below the element that the test passed. */
export function isBelowPassed(fiber: Fiber, passed: ReactElement): boolean {
  // The component inside a `memo` that is real is one with it.
  if (fiber.return?.tag === Tag.Memo || fiber.pendingProps === passed.props) return false;

  for (let above = fiber.return; above; above = above.return) {
    // A wrapper may be of the same type, and it may have cloned the element.
    if (mayBePassed(above, passed) && !holds(above.pendingProps, passed)) return true;
  }
  return false;
}

function holds(props: unknown, element: ReactElement): boolean {
  return [(props as Props | null)?.['children']]
    .flat(Infinity)
    .some((child) => child === element || (isValidElement(child) && holds(child.props, element)));
}

/** Whether a component is one of the platform's own building blocks, or an inner part of one. */
export function isPartOfPrimitive(fiber: Fiber, isPrimitive: IsPrimitive): boolean {
  for (let part: Fiber | null | undefined = fiber; part; part = part._debugOwner) {
    if (isPrimitive(part.elementType)) return true;
  }
  return false;
}
