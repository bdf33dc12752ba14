/** Takes a native event down to its target and up again. */
import { frameworkHooks } from '#core';
import { closestHost, type HostNode, reportFailure } from 'furrow';

import { define } from '../../events/event-classes';
import { createNativeEvent } from '../../events/native-event';
import { type Delegation, rendererHooks } from '../../events/renderer-hooks';
import { ancestry } from '../../html/tree';
import { findHost } from '../../page';
import { actionRules, asScript } from '../../rules';
import { windowOf } from '../model/documents';
import { hasFollowers } from '../model/followers';
import { skeleton } from '../model/skeleton';
import { standInOf } from '../model/stand-in-of';
import { peek } from '../model/state';
import { composedRoute, crossingFor, type Crossing } from '../shadow/crossing';
import { listensFor, notify } from './listeners';
import { failIfUnheard, isThrownToSender, logUncaught } from './uncaught';

const Phase = { capture: 1, target: 2, bubble: 3 };

function travel(
  route: readonly HostNode[],
  event: Event,
  reachesRenderer: boolean,
  crossing: Crossing | undefined,
): void {
  const targets = crossing?.targets ?? route.slice(0, 1);
  const delegations: Delegation[] = [];
  // To a renderer outside a shadow tree, the host is the target.
  for (const target of reachesRenderer ? targets : []) {
    const delegation = rendererHooks.delegationFor(route.slice(route.indexOf(target)), event);
    if (delegation) delegations.push(delegation);
  }
  const onError = (error: unknown): void => report(error, event);

  function pass(nodes: readonly HostNode[], way: 'capture' | 'bubble'): void {
    for (const node of nodes) {
      // Most nodes on the way have nothing to call.
      if (!peek(node).listeners && !delegations.some(({ at }) => at[way] === node)) continue;
      if (event.cancelBubble) return;
      crossing?.arriveAt(node);
      (event as { eventPhase: number }).eventPhase = Phase[targets.includes(node) ? 'target' : way];
      for (const delegation of delegations) {
        try {
          if (delegation.at[way] === node) delegation[way]();
        } catch (error) {
          onError(error);
        }
      }
      notify(node, event, way === 'capture', onError);
    }
  }

  define(event, 'eventPhase', Phase.capture);
  try {
    pass(route.toReversed(), 'capture');
    pass(event.bubbles ? route : targets, 'bubble');
  } finally {
    crossing?.finish();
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

/** The nodes that an event passes on its way up. An element's `load` does not reach the window. */
export function routeOf(target: HostNode, event: Event): HostNode[] {
  const route = hasFollowers() ? composedRoute(target, event) : ancestry(target);
  const top = route.at(-1) as HostNode;
  const window = top.type === '#document' && event.type !== 'load' && windowOf(top);
  if (window) route.push(window);
  return route;
}

function dispatch(target: HostNode, event: Event, reachesRenderer: boolean): boolean {
  const whole = routeOf(target, event);
  const crossing = hasFollowers() ? crossingFor(whole, event) : undefined;
  const route = crossing?.route ?? whole;
  define(event, 'target', standInOf(target));
  Reflect.defineProperty(event, 'srcElement', { value: event.target, configurable: true });
  define(event, 'composedPath', () =>
    event.eventPhase ? (crossing?.path ?? route).map((node) => standInOf(node)) : [],
  );
  rendererHooks.aroundEvent(target, () => travel(route, event, reachesRenderer, crossing));
  // user-event prevents an event whose default action it does itself, and hides that on the event.
  return !Reflect.get(Object.getPrototypeOf(event) as object, 'defaultPrevented', event);
}

/** Reports a listener's error to the window, as a browser does. One that prevents it has handled it. */
function report(error: unknown, during?: Event): void {
  if (frameworkHooks().claimsFailure?.(error)) return;
  const isThrown = isThrownToSender(during);
  if (during?.type !== 'error' || findHost(during.target) !== skeleton.window) {
    const message = (error as Partial<Error> | null)?.message ?? String(error);
    const event = createNativeEvent('error', { cancelable: true, error, message });
    if (!isThrown) failIfUnheard(event);
    if (!dispatch(skeleton.window, event, false)) return;
  }
  if (isThrown) throw error;
  logUncaught(error);
}

/** The same for an error that has no sender to be thrown to, such as one of a custom element's. */
export function reportException(error: unknown): void {
  try {
    asScript(() => report(error));
  } catch (unhandled) {
    reportFailure(unhandled);
  }
}

/** Most of the events of a key press or a click have no listener. To make and send them is most of its cost. */
export function isUnheard(target: HostNode, type: string): boolean {
  const listens = (node: HostNode): boolean => listensFor(node, type);
  return !(
    hasFollowers() ||
    rendererHooks.mayHandle(target, type) ||
    closestHost(target, listens) ||
    listens(skeleton.window)
  );
}
