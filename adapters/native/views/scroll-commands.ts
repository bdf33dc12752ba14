/** Plays a scroll that code asks for. A list's `scrollToIndex` and its kin all end in `scrollTo`. */
import { batchNext, isOnScreen } from '#core';
import type { HostNode } from 'furrow';

import { type Point, type Size, stateOf } from '../controls';
import { emit } from '../events/emit';
import { scrollEvent } from '../events/payloads';
import { axisOf, rowSteps } from '../user/list-rows';
import { endOf, isList, sizesOf } from './scroll-sizes';

interface Options extends Partial<Point> {
  animated?: boolean | undefined;
}

export const SCROLLS = {
  /** The deprecated form is `scrollTo(y, x, animated)`. */
  scrollTo(view: HostNode, options?: Options | number, x?: number, animated?: boolean): void {
    const given = typeof options === 'number' ? { y: options, x, animated } : options;
    command(view, () => given?.[axisOf(view)[0]] || 0, given?.animated);
  },
  scrollToEnd(view: HostNode, options?: Options): void {
    command(view, () => endOf(view, sizesOf(view).contentSize), options?.animated);
  },
};

/** The lists that are being told their length. */
const told = new WeakSet<HostNode>();

function command(view: HostNode, target: () => number | undefined, isAnimated = true): void {
  // On a device the list has long known its length, so a scroll in answer to that is long past.
  if (told.has(view)) return;
  batchNext(() => {
    const wanted = isOnScreen(view) ? target() : undefined;
    if (wanted !== undefined) scroll(view, wanted, isAnimated);
  });
}

function scroll(view: HostNode, wanted: number, isAnimated: boolean): void {
  const [axis] = axisOf(view);
  const state = stateOf(view);
  const from = state.offset?.[axis] ?? (view.props['initialScrollIndex'] ? undefined : 0);
  if (wanted === from) return;

  const sizes = sizesOf(view);
  const to = Math.max(0, Math.min(wanted, endOf(view, sizes.contentSize) ?? Infinity));
  const hasLearnt = tellLength(view, sizes.contentSize);
  if (to === from && !hasLearnt) return;

  const offset = (state.offset = { x: 0, y: 0, ...state.offset, [axis]: to });
  const steps = rowSteps(view, sizes.contentSize);
  const step = (): void => {
    // Another scroll may have taken over.
    if (state.offset !== offset || !isOnScreen(view)) return;
    if (!steps.next().done) {
      emit(view, 'onScroll', scrollEvent(offset, sizes));
      batchNext(step);
    } else if (isAnimated) emit(view, 'onMomentumScrollEnd', scrollEvent(offset, sizes));
  };
  batchNext(step);
}

/** A list renders no further rows until it knows its length. Returns whether that was news. */
function tellLength(view: HostNode, contentSize: Size | undefined): boolean {
  const length = contentSize?.[axisOf(view)[1]];
  if (!contentSize || !isList(view) || length === stateOf(view).toldLength) return false;
  stateOf(view).toldLength = length;
  told.add(view);
  try {
    emit(view, 'onContentSizeChange', contentSize.width, contentSize.height);
  } finally {
    told.delete(view);
  }
  return true;
}
