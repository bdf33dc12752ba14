/** Takes a native event down to its target and up again. */
import type { HostNode, Props } from 'furrow';

import { page } from '../model/page';
import { realDocument, realTargetOf } from '../model/real-dom';
import { ancestry } from '../model/tree';
import { standInOf } from '../stand-in/stand-in-of';
import { isUnheard } from './audience';
import { asEvent } from './controlled';
import { define } from './event-classes';
import { kindOf } from './event-types';
import { notify } from './listeners';
import { createNativeEvent } from './native-event';
import { onBubble, onCapture, reactPath } from './react-events';

const Phase = { Capturing: 1, AtTarget: 2, Bubbling: 3 };

/** Where React listens: on the container of the root, or of the portal, that holds the target. */
function containerOf(path: readonly HostNode[]): HostNode | null | undefined {
  return path.find((node, index) => node.parent !== path[index + 1])?.parent;
}

function travel(route: readonly HostNode[], event: Event, reachesReact: boolean): void {
  const [target = null] = route;
  const top = route.at(-1);
  const isRemoved = !!top?.fiber && top.type !== '';
  const path = reachesReact && !isRemoved ? reactPath(target) : undefined;
  const container = path && containerOf(path);
  // For the events that never bubble, React listens on the target itself.
  const listening = container && !kindOf(event.type).bubbles ? target : container;

  define(event, 'eventPhase', Phase.Capturing);
  const state = event as { eventPhase: number };
  try {
    for (const node of route.toReversed()) {
      if (event.cancelBubble) return;
      if (node === target) state.eventPhase = Phase.AtTarget;
      if (path && node === container) onCapture(path, event);
      notify(node, event, true);
    }
    for (const node of event.bubbles ? route : route.slice(0, 1)) {
      if (event.cancelBubble) return;
      if (node !== target) state.eventPhase = Phase.Bubbling;
      if (path && node === listening) onBubble(path, event);
      notify(node, event, false);
    }
  } finally {
    Reflect.deleteProperty(event, 'eventPhase');
    Reflect.deleteProperty(event, 'currentTarget');
  }
}

/**
 * A real DOM cannot dispatch on a stand-in. So the event is dispatched on the nearest real node,
 * and makes its way through the stand-ins between that node's two phases.
 */
function throughRealDom(real: EventTarget, event: Event, inside: () => void): void {
  let failure: { error: unknown } | undefined;
  const relay = (heard: Event): void => {
    if (heard !== event) return;
    try {
      inside();
    } catch (error) {
      failure = { error };
    }
    if (!event.bubbles && event.target !== real) event.stopPropagation();
  };

  real.addEventListener(event.type, relay, true);
  try {
    real.dispatchEvent(event);
  } finally {
    real.removeEventListener(event.type, relay, true);
  }
  if (failure) throw failure.error;
}

/** Dispatches an event with no default action, and renders. Returns whether nothing prevented it. */
export function emitEvent(target: HostNode, event: Event, reachesReact = true): boolean {
  const route = ancestry(target);
  if (route.at(-1) === page.document) route.push(page.window);
  const shown = (node: HostNode): EventTarget => realTargetOf(node) ?? standInOf(node);
  define(event, 'target', shown(target));
  // happy-dom asks for the path before it sets out, and must get its own.
  define(event, 'composedPath', () =>
    event.eventPhase ? route.map(shown) : Event.prototype.composedPath.call(event),
  );

  const inside = (): void => travel(route, event, reachesReact);
  const outer = realDocument() && route.find(realTargetOf);
  asEvent(outer ? () => throughRealDom(shown(outer), event, inside) : inside);
  return !event.defaultPrevented;
}

export function emit(target: HostNode, type: string, fields?: Props): boolean {
  return isUnheard(target, type) || emitEvent(target, createNativeEvent(type, fields));
}

/** What a control sends when the user has given it a new value in one step. */
export function emitChange(control: HostNode): void {
  emit(control, 'input');
  emit(control, 'change');
}
