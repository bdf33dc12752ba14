/** Passes a synthetic event along React's tree. */
import { bubblingProp, throwAll } from '#core';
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
  if ((node.props[prop] ?? null) === null) return false;
  return !(NOT_WHEN_DISABLED.has(bubblingProp(prop)) && isDisabledControl(node));
}

/** The message is React DOM's, since tests match it. */
function checkHandler(node: HostNode, prop: string): void {
  const type = typeof node.props[prop];
  if (type === 'function') return;
  throw new Error(
    `Expected \`${prop}\` listener to be a function, instead got a value of \`${type}\` type.`,
  );
}

/** A handler to call: a node, and the name of its prop. */
export type Stop = readonly [HostNode, string];

/** React DOM refuses a truthy value that is no function at once, and `false` only in its turn. */
export function stopsFor(nodes: readonly HostNode[], prop: string): Stop[] {
  const hearers = nodes.filter((node) => hears(node, prop));
  for (const node of hearers) if (node.props[prop]) checkHandler(node, prop);
  return hearers.map((node) => [node, prop]);
}

/** `path` begins at the target, here and below. */
export function captureStops(path: readonly HostNode[], prop: string): Stop[] {
  return NOT_CAPTURED.has(prop) ? [] : stopsFor(path, `${prop}Capture`).reverse();
}

export function bubbleStops(path: readonly HostNode[], prop: string): Stop[] {
  return stopsFor(NOT_BUBBLING.has(prop) ? path.slice(0, 1) : path, prop);
}

/** Calls each handler, until one stops the event: a throw does not. The event is made only for a handler. */
export function visit(
  stops: readonly Stop[],
  create: () => SyntheticEvent,
  currentTargetOf: (node: HostNode) => unknown = domNodeOf,
): void {
  if (stops.length === 0) return;
  const event = create();
  const { currentTarget } = event;
  const errors: unknown[] = [];
  for (const [node, prop] of stops) {
    event.currentTarget = currentTargetOf(node);
    try {
      // An earlier handler may have rendered the prop away.
      if (hears(node, prop)) checkHandler(node, prop);
      callHandler(node, prop, event);
    } catch (error) {
      errors.push(error);
    }
    if (event.isPropagationStopped()) break;
  }
  event.currentTarget = currentTarget;
  throwAll(errors);
}
