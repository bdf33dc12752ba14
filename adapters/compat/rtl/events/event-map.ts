/** The events that Testing Library can make: Furrow's own table, less what it lacks or has otherwise. */
import { FIELDS } from '../../../dom/events/event-classes';
import {
  EVENT_NAMES,
  kindOf,
  type EventKind,
  type EventName,
} from '../../../dom/events/event-types';

const UNKNOWN = [
  'animationCancel',
  'auxClick',
  'beforeInput',
  'beforeToggle',
  'beforeUnload',
  'cancel',
  'close',
  'hashChange',
  'loadEnd',
  'message',
  'scrollEnd',
  'storage',
  'toggle',
] as const;

export type EventType = Exclude<EventName, (typeof UNKNOWN)[number]>;

const DIFFERENCES: Partial<Record<EventType, Partial<EventKind>>> = {
  abort: { is: 'Event' },
  error: { is: 'Event' },
  pageHide: { bubbles: true, cancelable: true },
  pageShow: { bubbles: true, cancelable: true },
  popState: { bubbles: true },
  submit: { is: 'Event' },
  transitionEnd: { cancelable: true },
};

/** Of the events that come from the user, only these stay inside a shadow root. */
const UNCOMPOSED = new Set<EventType>(['pointerEnter', 'pointerLeave', 'resize', 'scroll']);

export interface EventRecipe {
  /** The name of the event's class. Where the window has none such, it is a plain `Event`. */
  EventType?: string;
  defaultInit?: object;
}

function recipeOf(name: EventType): EventRecipe {
  const { is, bubbles, cancelable } = { ...kindOf(name.toLowerCase()), ...DIFFERENCES[name] };
  const composed = ('view' in FIELDS[is] || is === 'ClipboardEvent') && !UNCOMPOSED.has(name);
  return { EventType: is, defaultInit: { bubbles, cancelable, composed } };
}

export const RECIPES = EVENT_NAMES.filter(
  (name): name is EventType => !(UNKNOWN as readonly string[]).includes(name),
).map((name) => [name, recipeOf(name)] as const);
