/** Finds the element that a test passed to `render`, among whatever a wrapper put around it. */
import { cloneElement, createElement, Fragment, StrictMode, type ReactElement } from 'react';

import { Tag, walkFibers, type Fiber } from '../renderer/fiber';
import { isVisibleType } from './component-type';
import type { TestNode } from './test-node';

const MARK = 'furrow.root';

export interface Passed {
  node: TestNode;
  /** Whether another node may take its place with no new `render`, as content does a fallback's. */
  isProvisional: boolean;
}

/**
 * A fragment or provider may leave no fiber to look for, so it goes into a marked fragment. A
 * component is left as it is, because a wrapper may inspect or clone its child.
 */
export function markPassed(element: ReactElement): ReactElement {
  // React runs effects twice only if nothing new stands above Strict Mode, so that bears the mark.
  if (element.type === StrictMode)
    return cloneElement(element, { key: (element.key ?? '') + MARK });
  return isVisibleType(element.type) ? element : createElement(Fragment, { key: MARK }, element);
}

export function findPassed(container: TestNode, element: ReactElement): Passed {
  const root = container._fiber;
  const fiber = root && locate(root, element);
  if (!fiber) return { node: container, isProvisional: true };

  const node = container.nodeFor(fiber);
  if (node.nodeType) return { node, isProvisional: false };

  const [first, ...others] = node.children;
  return {
    node: typeof first === 'object' && others.length === 0 ? first : node,
    isProvisional: maySuspend(fiber),
  };
}

/** Whether a fiber bears the mark, or is of the element's type. */
export function mayBePassed(fiber: Fiber, { type }: ReactElement): boolean {
  return isVisibleType(type) ? fiber.elementType === type : Boolean(fiber.key?.endsWith(MARK));
}

function locate(root: Fiber, element: ReactElement): Fiber | undefined {
  const { type, key, props } = element;
  const isMarked = !isVisibleType(type);
  // A wrapper may hold others of the same type. Props tell them apart, unless it cloned its child.
  let exact: Fiber | undefined;
  let similar: Fiber | undefined;
  walkFibers(root, (fiber) => {
    if (exact) return false;
    if (mayBePassed(fiber, element)) {
      if (isMarked || fiber.memoizedProps === props) exact = fiber;
      else if (!similar || (fiber.key === key && similar.key !== key)) similar = fiber;
    }
    return !exact;
  });
  return exact ?? similar;
}

function maySuspend(start: Fiber): boolean {
  let found = false;
  walkFibers(start, (fiber) => {
    found ||= fiber.tag === Tag.Suspense;
    return !isVisibleType(fiber.elementType);
  });
  return found;
}
