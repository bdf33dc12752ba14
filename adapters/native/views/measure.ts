/** Answers `measure` and its kin from the layouts that the test gave. With none, there is no answer. */
import { isOnScreen } from '#core';
import { batch, type HostNode } from 'furrow';

import { stateOf, type Point } from '../controls';
import type { Layout } from '../events/payloads';
import { isModal } from '../host-types';

type Callback = (...numbers: number[]) => void;

/** The view that a ref stands for. */
export const viewsByRef = new WeakMap<object, HostNode>();

/** A view's place in its parent, and its size. */
export function layoutOf(view: HostNode): Layout | undefined {
  const { place, size } = stateOf(view);
  return place && size && { ...place, ...size };
}

/** A view that has no layout counts as standing in its parent's corner. */
export function placeInWindow(view: HostNode, { isScrolled = true } = {}): Point {
  const { x, y } = stateOf(view).place ?? { x: 0, y: 0 };
  const { parent } = view;
  if (!parent || isModal(view)) return { x, y };

  const corner = placeInWindow(parent, { isScrolled });
  const offset = (isScrolled && stateOf(parent).offset) || { x: 0, y: 0 };
  return { x: corner.x - offset.x + x, y: corner.y - offset.y + y };
}

function reply(view: HostNode, callback: Callback, numbers: (layout: Layout) => number[]): void {
  const layout = layoutOf(view);
  if (layout && isOnScreen(view)) batch(() => callback(...numbers(layout)));
}

export const MEASURES = {
  measure(view: HostNode, callback: Callback): void {
    const page = placeInWindow(view);
    reply(view, callback, ({ x, y, width, height }) => [x, y, width, height, page.x, page.y]);
  },
  measureInWindow(view: HostNode, callback: Callback): void {
    const { x, y } = placeInWindow(view);
    reply(view, callback, ({ width, height }) => [x, y, width, height]);
  },
  measureLayout(view: HostNode, relativeTo: object, callback: Callback): void {
    const other = viewsByRef.get(relativeTo);
    if (!other) return;
    const own = placeInWindow(view, { isScrolled: false });
    const origin = placeInWindow(other, { isScrolled: false });
    reply(view, callback, ({ width, height }) => [
      own.x - origin.x,
      own.y - origin.y,
      width,
      height,
    ]);
  },
};
