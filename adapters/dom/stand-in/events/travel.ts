/** Takes a native event down to its target and up again. */
import type { HostNode } from 'furrow';

import { define } from '../../events/event-classes';
import { kindOf } from '../../events/event-types';
import { createNativeEvent } from '../../events/native-event';
import { ancestry } from '../../html/tree';
import { pageRules } from '../../rules';
import { skeleton } from '../model/skeleton';
import { standInOf } from '../model/stand-in-of';
import { peek } from '../model/state';
import { asEvent } from './controlled';
import { notify } from './listeners';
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

/** Reports a listener's error to the window, as a browser does. One that prevents it has handled it. */
function isTakenByWindow(error: unknown): boolean {
  const message = (error as Partial<Error> | null)?.message ?? String(error);
  const report = createNativeEvent('error', { cancelable: true, error, message });
  const listeners = [...(peek(skeleton.window).listeners ?? [])];
  const isAwaited =
    pageRules().leavesErrorsToEnvironment && listeners.some(({ type }) => type === 'error');
  return !emitEvent(skeleton.window, report) || isAwaited;
}

/** Dispatches an event with no default action, and renders. Returns whether nothing prevented it. */
export function emitEvent(target: HostNode, event: Event, reachesReact = true): boolean {
  const route = ancestry(target);
  if (route.at(-1) === skeleton.document) route.push(skeleton.window);
  define(event, 'target', standInOf(target));
  Reflect.defineProperty(event, 'srcElement', { value: event.target, configurable: true });
  define(event, 'composedPath', () =>
    event.eventPhase ? route.map((node) => standInOf(node)) : [],
  );
  asEvent(() => {
    try {
      travel(route, event, reachesReact);
    } catch (error) {
      if (target === skeleton.window || !isTakenByWindow(error)) throw error;
    }
  });
  return !event.defaultPrevented;
}
