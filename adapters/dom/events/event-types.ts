/** Every event that Furrow knows: its class, how it travels, and React's name for it. */
import { bubblingProp } from '#core';

import type { InterfaceName } from './event-classes';

export interface EventKind {
  readonly is: InterfaceName;
  readonly bubbles: boolean;
  readonly cancelable: boolean;
}

const CANCELABLE = { bubbles: true, cancelable: true };
const BUBBLES = { bubbles: true, cancelable: false };
const ASKS = { bubbles: false, cancelable: true };
const STAYS = { bubbles: false, cancelable: false };

const GROUPS = [
  {
    is: 'MouseEvent',
    ...CANCELABLE,
    names: [
      'auxClick',
      'click',
      'contextMenu',
      'dblClick',
      'mouseDown',
      'mouseMove',
      'mouseOut',
      'mouseOver',
      'mouseUp',
    ],
  },
  { is: 'MouseEvent', ...STAYS, names: ['mouseEnter', 'mouseLeave'] },
  {
    is: 'PointerEvent',
    ...CANCELABLE,
    names: ['pointerDown', 'pointerMove', 'pointerOut', 'pointerOver', 'pointerUp'],
  },
  {
    is: 'PointerEvent',
    ...BUBBLES,
    names: ['gotPointerCapture', 'lostPointerCapture', 'pointerCancel'],
  },
  { is: 'PointerEvent', ...STAYS, names: ['pointerEnter', 'pointerLeave'] },
  { is: 'DragEvent', ...CANCELABLE, names: ['drag', 'dragEnter', 'dragOver', 'dragStart', 'drop'] },
  { is: 'DragEvent', ...BUBBLES, names: ['dragEnd', 'dragExit', 'dragLeave'] },
  { is: 'WheelEvent', ...CANCELABLE, names: ['wheel'] },
  { is: 'TouchEvent', ...CANCELABLE, names: ['touchEnd', 'touchMove', 'touchStart'] },
  { is: 'TouchEvent', ...BUBBLES, names: ['touchCancel'] },
  { is: 'KeyboardEvent', ...CANCELABLE, names: ['keyDown', 'keyPress', 'keyUp'] },
  {
    is: 'CompositionEvent',
    ...CANCELABLE,
    names: ['compositionEnd', 'compositionStart', 'compositionUpdate'],
  },
  { is: 'ClipboardEvent', ...CANCELABLE, names: ['copy', 'cut', 'paste'] },
  { is: 'FocusEvent', ...BUBBLES, names: ['focusIn', 'focusOut'] },
  { is: 'FocusEvent', ...STAYS, names: ['blur', 'focus'] },
  { is: 'InputEvent', ...CANCELABLE, names: ['beforeInput'] },
  { is: 'InputEvent', ...BUBBLES, names: ['input'] },
  { is: 'SubmitEvent', ...CANCELABLE, names: ['submit'] },
  { is: 'Event', ...CANCELABLE, names: ['reset'] },
  { is: 'Event', ...BUBBLES, names: ['change', 'select'] },
  { is: 'Event', ...ASKS, names: ['cancel', 'invalid', 'beforeUnload'] },
  { is: 'ToggleEvent', ...ASKS, names: ['beforeToggle'] },
  { is: 'ToggleEvent', ...STAYS, names: ['toggle'] },
  {
    is: 'AnimationEvent',
    ...BUBBLES,
    names: ['animationCancel', 'animationEnd', 'animationIteration', 'animationStart'],
  },
  {
    is: 'TransitionEvent',
    ...BUBBLES,
    names: ['transitionCancel', 'transitionEnd', 'transitionRun', 'transitionStart'],
  },
  { is: 'UIEvent', ...STAYS, names: ['abort', 'resize', 'scroll', 'scrollEnd'] },
  { is: 'ProgressEvent', ...STAYS, names: ['loadEnd', 'loadStart', 'progress'] },
  { is: 'ErrorEvent', ...STAYS, names: ['error'] },
  {
    is: 'Event',
    ...STAYS,
    names: [
      'canPlay',
      'canPlayThrough',
      'close',
      'durationChange',
      'emptied',
      'encrypted',
      'ended',
      'load',
      'loadedData',
      'loadedMetadata',
      'offline',
      'online',
      'pause',
      'play',
      'playing',
      'rateChange',
      'seeked',
      'seeking',
      'stalled',
      'suspend',
      'timeUpdate',
      'volumeChange',
      'waiting',
    ],
  },
  { is: 'HashChangeEvent', ...STAYS, names: ['hashChange'] },
  { is: 'MessageEvent', ...STAYS, names: ['message'] },
  { is: 'PageTransitionEvent', ...STAYS, names: ['pageHide', 'pageShow'] },
  { is: 'PopStateEvent', ...STAYS, names: ['popState'] },
  { is: 'StorageEvent', ...STAYS, names: ['storage'] },
] as const;

/** An event's name in camel case, as `fireEvent` has it. In lower case it is the event's type. */
export type EventName = (typeof GROUPS)[number]['names'][number];

export const EVENT_NAMES: readonly EventName[] = GROUPS.flatMap(({ names }) => names);

const KINDS = new Map<string, EventKind & { readonly prop: string }>(
  GROUPS.flatMap(({ names, ...kind }) =>
    names.map((name) => {
      const prop =
        name === 'dblClick' ? 'DoubleClick' : name.charAt(0).toUpperCase() + name.slice(1);
      return [name.toLowerCase(), { ...kind, prop: `on${prop}` }] as const;
    }),
  ),
);

const CUSTOM: EventKind = { is: 'Event', ...CANCELABLE };

export function kindOf(type: string): EventKind {
  return KINDS.get(type) ?? CUSTOM;
}

/** `onKeyDown` for `keydown`. */
export function propOf(type: string): string | undefined {
  return KINDS.get(type)?.prop;
}

/** `keydown` for `onKeyDown` or `onKeyDownCapture`. */
export function typeOf(prop: string): string {
  const type = bubblingProp(prop)
    .replace(/^on(?!line)/, '')
    .toLowerCase();
  return type === 'doubleclick' ? 'dblclick' : type;
}
