/** `Element#dispatch`: one React handler, or with `propagate` those along React's tree. */
import { bubblingProp, transitionCount } from '#core';
import { callHandler, eventPath, type HostNode, type Props } from 'furrow';

import { holdsValue, inputType, isCheckable } from '../html/input-type';
import { domNodeOf, findElement, rendererOf } from '../page';
import { define } from './event-classes';
import { typeOf } from './event-types';
import { bubbleStops, captureStops, hears, visit } from './handlers';
import { checkEventOptions, createSyntheticMock } from './mock-event';
import { isNativeEvent } from './native-event';
import { SyntheticEvent } from './synthetic-event';
import { setTargetField } from './target-fields';
import { veil } from './veil';

/** The fields of a `target` that stay on the control, each with the controls that have it. */
const STATE_FIELDS: Record<string, ((node: HostNode) => boolean) | undefined> = {
  value: (node) => holdsValue(node) || node.type === 'select',
  checked: isCheckable,
  files: (node) => inputType(node) === 'file',
};

function isPlain(value: unknown): value is Props {
  const prototype: unknown = typeof value === 'object' && value && Object.getPrototypeOf(value);
  // Compared by depth, because the test's `Object` may be of another realm.
  return !!prototype && Object.getPrototypeOf(prototype) === null;
}

/**
 * The page's node under the given fields. They stay as given on the event, whatever the control
 * makes of them, so a test can still read them from a spy.
 */
function overlay(node: HostNode, given: unknown): unknown {
  const domNode = domNodeOf(node);
  if (given === undefined || given === null) return domNode;
  if (!isPlain(given)) return domNodeOf(findElement(given)) ?? given;

  const target = veil(domNode);
  for (let [key, value] of Object.entries(given)) {
    const set = (next: unknown): void => {
      value = next;
      if (STATE_FIELDS[key]?.(node)) setTargetField(node, key, next);
    };
    Object.defineProperty(target, key, {
      get: () => value,
      set,
      enumerable: true,
      configurable: true,
    });
    set(value);
  }
  return target;
}

function isReadyMade(given: unknown): given is SyntheticEvent {
  return (
    typeof (given as Partial<SyntheticEvent> | null | undefined)?.isPropagationStopped ===
    'function'
  );
}

function build(node: HostNode, prop: string, given: unknown): SyntheticEvent {
  if (isNativeEvent(given)) {
    const target = overlay(node, given.target);
    return new SyntheticEvent(typeOf(prop), given, { target, currentTarget: target });
  }
  const options = checkEventOptions('dispatch', given);
  const target = overlay(node, options['target']);
  const currentTarget = options['currentTarget'] ? overlay(node, options['currentTarget']) : target;
  return createSyntheticMock(prop, { ...options, target, currentTarget });
}

function propagateFrom(node: HostNode, prop: string, event: SyntheticEvent, given: unknown): void {
  const path = eventPath(node);
  const staysPut =
    (given as Partial<Event> | null | undefined)?.bubbles === false && isPlain(given);
  const stops = [...captureStops(path, prop), ...bubbleStops(staysPut ? [node] : path, prop)];
  const own = event.currentTarget ?? domNodeOf(node);
  if (!event.target) define(event, 'target', domNodeOf(node));

  const transitions = transitionCount();
  visit(
    stops,
    () => event,
    (current) => (current === node ? own : domNodeOf(current)),
  );
  if (prop === 'onSubmit')
    rendererOf(node).runFormAction(node, event.nativeEvent, transitionCount() > transitions);
}

export function dispatch(
  node: HostNode,
  name: string,
  given: unknown,
  { propagate }: { propagate: boolean },
): void {
  if (!propagate && !hears(node, name)) return;
  const event = isReadyMade(given) ? given : build(node, name, given);
  try {
    if (propagate) propagateFrom(node, bubblingProp(name), event, given);
    else callHandler(node, name, event);
  } finally {
    // As in React, code that reads it later finds nothing. One that the test gave is its own.
    const isGiven =
      event === given || (!isNativeEvent(given) && (given as Props | undefined)?.['currentTarget']);
    if (!isGiven) event.currentTarget = null;
    // A controlled input goes back to its prop, and the render that follows brings any new one.
    if (Object.values(STATE_FIELDS).some((has) => has?.(node))) {
      rendererOf(node).restoreControl(node);
    }
  }
}
