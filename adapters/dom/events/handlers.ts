/** Passes a synthetic event along React's tree. */
import { bubblingProp } from '#core';
import { callHandler, type HostNode } from 'furrow';

import { isDisabledControl } from '../html/forms';
import { words } from '../html/words';
import { domNodeOf } from '../page';
import type { SyntheticEvent } from './synthetic-event';

const NOT_WHEN_DISABLED = words(
  'onClick onDoubleClick onMouseDown onMouseEnter onMouseMove onMouseUp',
);

const NOT_CAPTURED = words('onMouseEnter onMouseLeave onPointerEnter onPointerLeave');

/** React bubbles all other events, even `load` and `invalid`, which the DOM does not. */
const NOT_BUBBLING = new Set([...NOT_CAPTURED, 'onScroll', 'onScrollEnd']);

export function hears(node: HostNode, prop: string): boolean {
  if (typeof node.props[prop] !== 'function') return false;
  return !(NOT_WHEN_DISABLED.has(bubblingProp(prop)) && isDisabledControl(node));
}

/** A handler to call: a node, and the name of its prop. */
export type Stop = readonly [HostNode, string];

export function stopsFor(nodes: readonly HostNode[], prop: string): Stop[] {
  return nodes.filter((node) => hears(node, prop)).map((node) => [node, prop]);
}

/** `path` begins at the target, here and below. */
export function captureStops(path: readonly HostNode[], prop: string): Stop[] {
  return NOT_CAPTURED.has(prop) ? [] : stopsFor(path, `${prop}Capture`).reverse();
}

export function bubbleStops(path: readonly HostNode[], prop: string): Stop[] {
  return stopsFor(NOT_BUBBLING.has(prop) ? path.slice(0, 1) : path, prop);
}

/** Calls each handler, until one stops the event. The event is made only if there is a handler. */
export function visit(
  stops: readonly Stop[],
  create: () => SyntheticEvent,
  currentTargetOf: (node: HostNode) => unknown = domNodeOf,
): void {
  if (stops.length === 0) return;
  const event = create();
  const { currentTarget } = event;
  try {
    for (const [node, prop] of stops) {
      event.currentTarget = currentTargetOf(node);
      callHandler(node, prop, event);
      if (event.isPropagationStopped()) break;
    }
  } finally {
    event.currentTarget = currentTarget;
  }
}
