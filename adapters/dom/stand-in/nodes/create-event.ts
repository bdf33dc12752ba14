/** `document.createEvent`: an event with no type yet, and the old method that gives it one. */
import { define, eventClass, type InterfaceName } from '../../events/event-classes';
import { refusal } from '../checks/refusal';

/** By the name that a script passes: the class, and the fields that its `init…` method takes. */
const KINDS: [names: RegExp, is: InterfaceName, method: string, fields: string][] = [
  [/^(html)?events?$/i, 'Event', 'initEvent', ''],
  [/^customevent$/i, 'CustomEvent' as InterfaceName, 'initCustomEvent', 'detail'],
  [/^uievents?$/i, 'UIEvent', 'initUIEvent', 'view detail'],
  [/^focusevent$/i, 'FocusEvent', 'initUIEvent', 'view detail'],
  [/^touchevent$/i, 'TouchEvent', 'initUIEvent', 'view detail'],
  [
    /^keyboardevent$/i,
    'KeyboardEvent',
    'initKeyboardEvent',
    'view key location ctrlKey altKey shiftKey metaKey',
  ],
  [
    /^mouseevents?$/i,
    'MouseEvent',
    'initMouseEvent',
    'view detail screenX screenY clientX clientY ctrlKey altKey shiftKey metaKey button relatedTarget',
  ],
];

const created = new WeakSet<Event>();

/** Throws for an event that has not got its type yet, or that is on its way already. */
export function checkSendable(event: Event): void {
  if (!event.eventPhase && (event.type !== '' || !created.has(event))) return;
  const advice = 'Call `initEvent` first. To pass on an event that is under way, send a copy.';
  throw refusal('InvalidStateError', 'Tried to dispatch an uninitialized event', advice);
}

export function createEvent(name: string): Event {
  const [, is, method, fields] = KINDS.find(([names]) => names.test(name)) ?? [];
  if (!is || !method) {
    const words = `The provided event type ("${name}") is invalid`;
    throw refusal('NotSupportedError', words, "Use the event's constructor.");
  }

  const event = new (eventClass(is))('');
  created.add(event);
  if (!fields) return event;
  const init = (
    type: string,
    bubbles?: boolean,
    cancelable?: boolean,
    ...rest: unknown[]
  ): void => {
    event.initEvent(type, bubbles, cancelable);
    rest.forEach((value, index) => define(event, fields.split(' ')[index] ?? '', value));
  };
  return Object.defineProperty(event, method, { value: init, configurable: true, writable: true });
}
