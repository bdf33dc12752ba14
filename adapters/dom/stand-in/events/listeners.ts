/** `addEventListener` on a stand-in. */
import type { HostNode } from 'furrow';

import { define } from '../../events/event-classes';
import { standInOf } from '../model/stand-in-of';
import { peek, stateOf, type Listener } from '../model/state';

export type Callback = EventListenerOrEventListenerObject | null | undefined;
export type Options = AddEventListenerOptions | boolean | null | undefined;

function normalize(options: Options): AddEventListenerOptions {
  return typeof options === 'object' ? (options ?? {}) : { capture: !!options };
}

function find(
  node: HostNode,
  type: string,
  callback: Callback,
  capture: boolean,
): Listener | undefined {
  return [...(peek(node).listeners ?? [])].find(
    (other) => other.type === type && other.callback === callback && other.capture === capture,
  );
}

export function addListener(
  node: HostNode,
  type: string,
  callback: Callback,
  options: Options,
): void {
  const { capture = false, once = false, signal } = normalize(options);
  if (!callback || signal?.aborted || find(node, type, callback, capture)) return;

  const listener = { type, callback, capture, once };
  const listeners = (stateOf(node).listeners ??= new Set()).add(listener);
  signal?.addEventListener('abort', () => listeners.delete(listener));
}

export function removeListener(
  node: HostNode,
  type: string,
  callback: Callback,
  options: Options,
): void {
  const listener = find(node, type, callback, normalize(options).capture ?? false);
  if (listener) peek(node).listeners?.delete(listener);
}

/** Calls a node's listeners for one phase of an event. */
export function notify(node: HostNode, event: Event, capture: boolean): void {
  const { listeners } = peek(node);
  if (!listeners) return;
  const due = [...listeners].filter(
    (listener) => listener.type === event.type && listener.capture === capture,
  );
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
    const { callback } = listener;
    if (typeof callback === 'function') callback.call(currentTarget, event);
    else callback.handleEvent(event);
  }
}
