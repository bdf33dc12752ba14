/** Takes a native event down to its target and up again. */
import { closestHost, type HostNode } from 'furrow';

import { define } from '../../events/event-classes';
import { createNativeEvent } from '../../events/native-event';
import { rendererHooks } from '../../events/renderer-hooks';
import { ancestry } from '../../html/tree';
import { findHost } from '../../page';
import { actionRules } from '../../rules';
import { skeleton } from '../model/skeleton';
import { standInOf } from '../model/stand-in-of';
import { listensFor, notify } from './listeners';
import { failIfUnheard, isThrownToSender, logUncaught } from './uncaught';

const Phase = { Capturing: 1, AtTarget: 2, Bubbling: 3 };

function travel(route: readonly HostNode[], event: Event, reachesRenderer: boolean): void {
  const [target = null] = route;
  const delegation = reachesRenderer ? rendererHooks.delegationFor(route, event) : undefined;
  const onError = (error: unknown): void => report(error, event);
  const callHandlers = (handlers: () => void): void => {
    try {
      handlers();
    } catch (error) {
      onError(error);
    }
  };

  define(event, 'eventPhase', Phase.Capturing);
  const state = event as { eventPhase: number };
  try {
    for (const node of route.toReversed()) {
      if (event.cancelBubble) return;
      if (node === target) state.eventPhase = Phase.AtTarget;
      if (node === delegation?.capturesAt) callHandlers(delegation.capture);
      notify(node, event, true, onError);
    }
    for (const node of event.bubbles ? route : route.slice(0, 1)) {
      if (event.cancelBubble) return;
      if (node !== target) state.eventPhase = Phase.Bubbling;
      if (node === delegation?.bubblesAt) callHandlers(delegation.bubble);
      notify(node, event, false, onError);
    }
  } finally {
    Reflect.deleteProperty(event, 'eventPhase');
    Reflect.deleteProperty(event, 'currentTarget');
  }
}

/** Dispatches an event with no default action, and renders. Returns whether nothing prevented it. */
export function emitEvent(target: HostNode, event: Event, reachesRenderer = true): boolean {
  const isReport = event.cancelable || actionRules().leavesErrorsToEnvironment;
  if (target === skeleton.window && isReport) failIfUnheard(event);
  return dispatch(target, event, reachesRenderer);
}

function dispatch(target: HostNode, event: Event, reachesRenderer: boolean): boolean {
  const route = ancestry(target);
  if (route.at(-1) === skeleton.document) route.push(skeleton.window);
  define(event, 'target', standInOf(target));
  Reflect.defineProperty(event, 'srcElement', { value: event.target, configurable: true });
  define(event, 'composedPath', () =>
    event.eventPhase ? route.map((node) => standInOf(node)) : [],
  );
  rendererHooks.aroundEvent(target, () => travel(route, event, reachesRenderer));
  // user-event prevents an event whose default action it does itself, and hides that on the event.
  return !Reflect.get(Object.getPrototypeOf(event) as object, 'defaultPrevented', event);
}

/** Reports a listener's error to the window, as a browser does. One that prevents it has handled it. */
function report(error: unknown, during: Event): void {
  const isThrown = isThrownToSender(during);
  if (during.type !== 'error' || findHost(during.target) !== skeleton.window) {
    const message = (error as Partial<Error> | null)?.message ?? String(error);
    const event = createNativeEvent('error', { cancelable: true, error, message });
    if (!isThrown) failIfUnheard(event);
    if (!dispatch(skeleton.window, event, false)) return;
  }
  if (isThrown) throw error;
  logUncaught(error);
}

/** Most of the events of a key press or a click have no listener. To make and send them is most of its cost. */
export function isUnheard(target: HostNode, type: string): boolean {
  const listens = (node: HostNode): boolean => listensFor(node, type);
  return !(
    rendererHooks.mayHandle(target, type) ||
    closestHost(target, listens) ||
    listens(skeleton.window)
  );
}
