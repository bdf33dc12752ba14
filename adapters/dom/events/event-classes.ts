/** The event classes: the environment's own where it has them, else plain ones over its `Event`. */
import type { Props } from 'furrow';

export type EventClass = new (type: string, init?: Props) => Event;

function zeros(names: string): Props {
  return Object.fromEntries(names.split(' ').map((name) => [name, 0]));
}

const UI = { detail: 0, view: null };
const MODIFIERS = { altKey: false, ctrlKey: false, metaKey: false, shiftKey: false };
const MOUSE = {
  ...UI,
  ...MODIFIERS,
  ...zeros('x y clientX clientY offsetX offsetY pageX pageY screenX screenY movementX movementY'),
  button: 0,
  buttons: 0,
  relatedTarget: null,
};
const ELAPSED = { elapsedTime: 0, pseudoElement: '' };
const NO_TOUCHES = Object.freeze([]);

/** Each class's fields, with their defaults. */
export const FIELDS = {
  Event: {},
  AnimationEvent: { ...ELAPSED, animationName: '' },
  ClipboardEvent: { clipboardData: null },
  CompositionEvent: { ...UI, data: '' },
  DragEvent: { ...MOUSE, dataTransfer: null },
  ErrorEvent: { message: '', error: null },
  FocusEvent: { ...UI, relatedTarget: null },
  HashChangeEvent: { oldURL: '', newURL: '' },
  InputEvent: { ...UI, data: null, inputType: '', isComposing: false },
  KeyboardEvent: {
    ...UI,
    ...MODIFIERS,
    key: '',
    code: '',
    repeat: false,
    isComposing: false,
    ...zeros('charCode keyCode location which'),
  },
  MessageEvent: { data: null, origin: '' },
  MouseEvent: MOUSE,
  PageTransitionEvent: { persisted: false },
  PointerEvent: {
    ...MOUSE,
    pointerType: '',
    isPrimary: false,
    width: 1,
    height: 1,
    ...zeros('pointerId pressure tangentialPressure tiltX tiltY twist'),
  },
  PopStateEvent: { state: null },
  ProgressEvent: { lengthComputable: false, loaded: 0, total: 0 },
  StorageEvent: { key: null, oldValue: null, newValue: null, storageArea: null },
  SubmitEvent: { submitter: null },
  ToggleEvent: { oldState: '', newState: '' },
  TouchEvent: {
    ...UI,
    ...MODIFIERS,
    touches: NO_TOUCHES,
    targetTouches: NO_TOUCHES,
    changedTouches: NO_TOUCHES,
  },
  TransitionEvent: { ...ELAPSED, propertyName: '' },
  UIEvent: UI,
  WheelEvent: { ...MOUSE, deltaX: 0, deltaY: 0, deltaZ: 0, deltaMode: 0 },
} satisfies Record<string, Props>;

export type InterfaceName = keyof typeof FIELDS;

const MODIFIER_FIELDS: Record<string, string | undefined> = {
  Alt: 'altKey',
  Control: 'ctrlKey',
  Meta: 'metaKey',
  Shift: 'shiftKey',
};

export function getModifierState(this: Props, key: string): boolean {
  return !!this[MODIFIER_FIELDS[key] ?? `modifier${key}`];
}

/** By the `Event` that they extend: a test can put another window's in its place. */
const plainClasses = new WeakMap<object, Partial<Record<InterfaceName, EventClass>>>();

function parentOf(name: InterfaceName): InterfaceName {
  const fields = FIELDS[name];
  if ('button' in fields && name !== 'MouseEvent') return 'MouseEvent';
  return 'view' in fields && name !== 'UIEvent' ? 'UIEvent' : 'Event';
}

/** With no layout, each place of the pointer that an event was not given is its place in the viewport. */
function derivePlaces(prototype: object): void {
  for (const key of ['x', 'y', 'pageX', 'pageY', 'offsetX', 'offsetY']) {
    const source = `client${key.slice(-1).toUpperCase()}`;
    Object.defineProperty(prototype, key, {
      get(this: Props) {
        return this[source];
      },
      set(this: object, value: unknown) {
        define(this, key, value);
      },
    });
  }
}

function createClass(name: InterfaceName): EventClass {
  const fields: Props = FIELDS[name];
  const Plain = class extends eventClass(parentOf(name)) {
    constructor(type: string, init: Props = {}) {
      if (arguments.length === 0) {
        throw new TypeError(
          `Failed to construct '${name}': 1 argument required, but only 0 present.`,
        );
      }
      super(type, init);
      // A script copies an event by passing it as `init`, and may have hidden its fields from `in` loops.
      for (const key in init && 'timeStamp' in init ? fields : init) {
        if (key in fields && key in init) define(this, key, init[key]);
      }
    }
  };
  for (const key in fields) define(Plain.prototype, key, fields[key]);
  if ('altKey' in fields) define(Plain.prototype, 'getModifierState', getModifierState);
  if ('clientX' in fields) derivePlaces(Plain.prototype);
  return Object.defineProperty(Plain, 'name', { value: name });
}

export function eventClass(name: InterfaceName): EventClass {
  const real = (globalThis as unknown as Record<string, EventClass | undefined>)[name];
  if (real) return real;

  const base = Event;
  let plain = plainClasses.get(base);
  if (!plain) plainClasses.set(base, (plain = {}));
  return (plain[name] ??= createClass(name));
}

/** Sets a field even where the class has only a getter for it. */
export function define(event: object, key: string, value: unknown): void {
  Reflect.defineProperty(event, key, {
    value,
    configurable: true,
    enumerable: true,
    writable: true,
  });
}
