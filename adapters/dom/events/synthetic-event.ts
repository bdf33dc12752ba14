import type { Props } from 'furrow';

import { IS_BEFORE_19_3 } from '../html/react-version';
import { FIELDS } from './event-classes';
import { kindOf } from './event-types';
import { KEY_CODES, OLD_KEY_NAMES } from './key-codes';

/** What React DOM leaves on the native event alone. */
const NOT_COPIED = new Set(['inputType', 'isComposing']);
if (IS_BEFORE_19_3) NOT_COPIED.add('submitter');

/** The character of a `keypress`, or 0 if it prints none. React DOM drops such an event. */
export function charCodeOf({ charCode = 0, keyCode }: Partial<KeyboardEvent>): number {
  if (charCode === 10 || (charCode === 0 && keyCode === 13)) return 13;
  return charCode >= 32 || charCode === 13 ? charCode : 0;
}

/** React DOM works out whichever of the legacy fields and `key` the browser left out. */
function keyFields(event: KeyboardEvent): Props {
  const isPress = event.type === 'keypress';
  const charCode = isPress ? charCodeOf(event) : 0;
  const keyCode = isPress ? 0 : event.keyCode;
  const which = charCode || keyCode;

  const named = (): string | undefined =>
    charCode >= 32
      ? String.fromCodePoint(charCode)
      : Object.keys(KEY_CODES).find((name) => KEY_CODES[name] === which);
  const key = OLD_KEY_NAMES.get(event.key) ?? (event.key || (named() ?? 'Unidentified'));
  return { key, charCode, keyCode, which };
}

/** What a React handler receives. */
export class SyntheticEvent {
  target: unknown;
  currentTarget: unknown = null;
  readonly bubbles: boolean;
  readonly cancelable: boolean;
  readonly eventPhase: number;
  readonly isTrusted: boolean;
  readonly timeStamp: number;
  defaultPrevented: boolean;
  #isStopped = false;

  constructor(
    readonly type: string,
    readonly nativeEvent: Event,
    fields?: Props,
  ) {
    this.target = nativeEvent.target;
    this.bubbles = nativeEvent.bubbles;
    this.cancelable = nativeEvent.cancelable;
    this.eventPhase = nativeEvent.eventPhase;
    this.isTrusted = !!nativeEvent.isTrusted;
    this.timeStamp = nativeEvent.timeStamp;
    this.defaultPrevented = nativeEvent.defaultPrevented;

    const { is } = kindOf(type);
    for (const key in FIELDS[is]) {
      if (!NOT_COPIED.has(key)) Reflect.set(this, key, Reflect.get(nativeEvent, key));
    }
    if (is === 'KeyboardEvent') Object.assign(this, keyFields(nativeEvent as KeyboardEvent));
    const { propagationStopped, ...others } = fields ?? {};
    this.#isStopped = propagationStopped === true;
    Object.assign(this, others);
  }

  preventDefault(): void {
    this.defaultPrevented = true;
    this.nativeEvent.preventDefault();
  }

  isDefaultPrevented(): boolean {
    return this.defaultPrevented;
  }

  stopPropagation(): void {
    this.#isStopped = true;
    this.nativeEvent.stopPropagation();
  }

  isPropagationStopped(): boolean {
    return this.#isStopped;
  }

  /** What `isPropagationStopped` gives, under Rut's name. */
  get propagationStopped(): boolean {
    return this.#isStopped;
  }

  getModifierState(key: string): boolean {
    return (this.nativeEvent as Partial<KeyboardEvent>).getModifierState?.(key) ?? false;
  }

  /** React has not pooled events since version 17. */
  persist(): void {}

  isPersistent(): boolean {
    return true;
  }
}
