import type { Props } from 'furrow';

import { define, eventClass, FIELDS, getModifierState, type InterfaceName } from './event-classes';
import { kindOf } from './event-types';

/** An event derives its other places from these, as its constructor got them. */
const PLACE = ['clientX', 'clientY'];

/**
 * An event of the right class. The fields are set afterwards, because a real constructor refuses a
 * stand-in as a `relatedTarget`, and drops what it does not know.
 */
export function createNativeEvent(
  type: string,
  given: Props = {},
  is: InterfaceName = kindOf(type).is,
): Event {
  const kind = kindOf(type);
  const { bubbles = kind.bubbles, cancelable = kind.cancelable, composed, ...fields } = given;
  const init: Record<string, unknown> = { bubbles, cancelable, composed };
  for (const key of PLACE) if (Number.isFinite(fields[key])) init[key] = fields[key];
  const event = new (eventClass(is))(type, init);

  const defaults: Props = FIELDS[is];
  for (const key in defaults) if (!(key in event)) define(event, key, defaults[key]);
  for (const key in fields) if (fields[key] !== undefined) define(event, key, fields[key]);
  if ('altKey' in defaults && !fields['getModifierState']) {
    Object.defineProperty(event, 'getModifierState', {
      value: getModifierState,
      configurable: true,
    });
  }
  return event;
}

export function isNativeEvent(value: unknown): value is Event {
  return typeof (value as Partial<Event> | null | undefined)?.composedPath === 'function';
}
