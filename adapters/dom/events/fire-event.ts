/** `fireEvent` and `createEvent`, as React Testing Library has them. */
import { describeValue, misuse, printTag, type HostNode, type Props } from 'furrow';

import { domNodeOf, findElement } from '../page';
import { actionTarget, type ActionTarget } from './action-target';
import { focus, send } from './emit';
import { FIELDS } from './event-classes';
import { EVENT_NAMES, kindOf, type EventName } from './event-types';
import { checkEventOptions } from './mock-event';
import { createNativeEvent, isNativeEvent } from './native-event';
import { setTargetField } from './target-fields';

/** An event's fields. Those under `target` are set on the element first. */
export type FireEventInit = object;

type ByName<Result> = Record<
  EventName | 'doubleClick',
  (target: ActionTarget, init?: FireEventInit) => Result
>;

export interface FireEvent extends ByName<boolean> {
  (target: ActionTarget, event: Event): boolean;
}

export interface CreateEvent extends ByName<Event> {
  (type: string, target: ActionTarget, init?: FireEventInit): Event;
}

/** React listens for another event than the one that these are named after, so both are sent. */
const SEQUENCES: Record<string, string[] | undefined> = {
  blur: ['focusout', 'blur'],
  focus: ['focusin', 'focus'],
  mouseenter: ['mouseenter', 'mouseover'],
  mouseleave: ['mouseleave', 'mouseout'],
  pointerenter: ['pointerenter', 'pointerover'],
  pointerleave: ['pointerleave', 'pointerout'],
};

function assign(node: HostNode, fields: Props, caller: string): void {
  for (const [key, value] of Object.entries(fields)) {
    if (key === 'value' && !('value' in domNodeOf(node))) {
      throw misuse(
        `\`${caller}\` cannot set a value on ${printTag(node)}, which has none. ` +
          'Pass an input, a select or a textarea.',
      );
    }
    if (key !== 'value' || value !== undefined) setTargetField(node, key, value);
  }
}

function create(node: HostNode, type: string, init: unknown, caller: string): Event {
  const { target, relatedTarget, submitter, ...fields } = checkEventOptions(caller, init);
  const asNode = (value: unknown): unknown => domNodeOf(findElement(value)) ?? value;
  assign(node, checkEventOptions(caller, target), caller);
  return createNativeEvent(type, {
    // What comes of a user's device leaves a shadow tree.
    composed: 'view' in FIELDS[kindOf(type).is],
    ...fields,
    relatedTarget: asNode(relatedTarget),
    submitter: asNode(submitter),
  });
}

function fire(node: HostNode, type: string, init: unknown, caller: string): boolean {
  const step = (next: string): boolean => send(node, create(node, next, init, caller));
  if (type !== 'select') return (SEQUENCES[type] ?? [type]).map(step).at(-1) ?? true;

  // React reports a selection only in the focused field, and only after a key or the mouse.
  const isAllowed = step(type);
  focus(node);
  step('keyup');
  return isAllowed;
}

function byName<Result>(
  owner: string,
  act: (node: HostNode, type: string, init: unknown, caller: string) => Result,
): ByName<Result> {
  const entries = [...EVENT_NAMES, 'doubleClick'].map((name) => {
    const type = name === 'doubleClick' ? 'dblclick' : name.toLowerCase();
    const caller = `${owner}.${name}`;
    return [
      name,
      (target: unknown, init: unknown) => act(actionTarget(target, caller), type, init, caller),
    ];
  });
  return Object.fromEntries(entries) as ByName<Result>;
}

/** Sends one native event, then its default action, and renders. Gives `false` if it was prevented. */
export const fireEvent: FireEvent = Object.assign(
  (target: ActionTarget, event: Event): boolean => {
    const node = actionTarget(target, 'fireEvent');
    if (isNativeEvent(event)) return send(node, event);
    throw misuse(
      `\`fireEvent\` expects an event, but got ${describeValue(event)}. ` +
        'Call a method such as `fireEvent.click(element)`, or make one with `createEvent`.',
    );
  },
  byName('fireEvent', fire),
);

/** Makes the event that `fireEvent` would send, for a test that wants to read it afterwards. */
export const createEvent: CreateEvent = Object.assign(
  (type: string, target: ActionTarget, init?: FireEventInit): Event =>
    create(actionTarget(target, 'createEvent'), type, init, 'createEvent'),
  byName('createEvent', create),
);
