/** `addEventListener` on a stand-in. */
import { sharedState } from '#core';
import type { HostNode } from 'furrow';

import { define } from '../../events/event-classes';
import { standInOf } from '../model/stand-in-of';
import { peek, stateOf, type Listener } from '../model/state';

export type Callback = EventListenerOrEventListenerObject | null | undefined;
export type Options = AddEventListenerOptions | boolean | null | undefined;

/** `window.event`. React DOM takes the priority of an update from it. */
export const underWay = sharedState('dom.event', () => ({ event: undefined as Event | undefined }));

function normalize(options: Options): AddEventListenerOptions {
  return typeof options === 'object' ? (options ?? {}) : { capture: !!options };
}

function find(
  node: HostNode,
  type: string,
  callback: Callback,
  capture: boolean,
): Listener | undefined {
  for (const other of peek(node).listeners?.get(type) ?? []) {
    if (other.callback === callback && other.capture === capture) return other;
  }
  return undefined;
}

export function listensFor(node: HostNode, type: string): boolean {
  return Boolean(peek(node).listeners?.get(type)?.size);
}

export function addListener(
  node: HostNode,
  type: string,
  callback: Callback,
  options: Options,
): void {
  const { capture, once = false, passive = false, signal } = normalize(options);
  if (!callback || signal?.aborted || find(node, type, callback, !!capture)) return;

  const listener = { callback, capture: !!capture, once, passive };
  const byType = (stateOf(node).listeners ??= new Map<string, Set<Listener>>());
  const listeners = byType.get(type) ?? new Set();
  byType.set(type, listeners.add(listener));
  signal?.addEventListener('abort', () => listeners.delete(listener));
}

export function removeListener(
  node: HostNode,
  type: string,
  callback: Callback,
  options: Options,
): void {
  const listener = find(node, type, callback, !!normalize(options).capture);
  if (listener) peek(node).listeners?.get(type)?.delete(listener);
}

/** Runs a passive listener, whose `preventDefault()` does nothing. */
export function passively(event: Event, listen: () => void): void {
  // A `preventDefault` that the sender put on the event is its own affair, as in any DOM.
  if (Object.hasOwn(event, 'preventDefault')) return listen();
  define(event, 'preventDefault', () => {});
  try {
    listen();
  } finally {
    Reflect.deleteProperty(event, 'preventDefault');
  }
}

function call({ callback, passive }: Listener, currentTarget: object, event: Event): void {
  const listen = (): void =>
    typeof callback === 'function'
      ? callback.call(currentTarget, event)
      : callback.handleEvent(event);
  const outer = underWay.event;
  underWay.event = event;
  try {
    if (passive) passively(event, listen);
    else listen();
  } finally {
    underWay.event = outer;
  }
}

/** Calls a node's listeners for one phase of an event. */
export function notify(
  node: HostNode,
  event: Event,
  capture: boolean,
  onError: (error: unknown) => void,
): void {
  const listeners = peek(node).listeners?.get(event.type);
  if (!listeners) return;
  const due = [...listeners].filter((listener) => listener.capture === capture);
  if (due.length === 0) return;

  const currentTarget = standInOf(node);
  let isStopped = false;
  define(event, 'currentTarget', currentTarget);
  // No event shows whether it was stopped at once, so the call itself is watched.
  define(event, 'stopImmediatePropagation', () => {
    isStopped = true;
    Reflect.apply((Object.getPrototypeOf(event) as Event).stopImmediatePropagation, event, []);
  });

  for (const listener of due) {
    if (isStopped) return;
    if (!listeners.has(listener)) continue;
    if (listener.once) listeners.delete(listener);
    try {
      call(listener, currentTarget, event);
    } catch (error) {
      onError(error);
    }
  }
}
