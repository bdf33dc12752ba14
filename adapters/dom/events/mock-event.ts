import { describeValue, misuse, type Props } from 'furrow';
import type { SyntheticEvent as ReactEvent } from 'react';

import { define } from './event-classes';
import type {
  EventOnAnyHost,
  EventOptions,
  EventType,
  InferHostElementFromEvent,
} from './event-options';
import { typeOf } from './event-types';
import { createNativeEvent } from './native-event';
import { SyntheticEvent } from './synthetic-event';

/** The options of an event, as an object. */
export function checkEventOptions(caller: string, options: unknown): Props {
  if (options === undefined || options === null) return {};
  if (typeof options === 'object' && !Array.isArray(options)) return options as Props;
  throw misuse(
    `\`${caller}\` expects the event's fields, such as \`{ target: { value: 'a' } }\`, ` +
      `but got ${describeValue(options)}.`,
  );
}

function checkType(caller: string, type: unknown, example: string): void {
  if (typeof type === 'string' && type !== '') return;
  throw misuse(
    `\`${caller}\` expects an event's name, such as '${example}', but got ${describeValue(type)}.`,
  );
}

function createMock(type: string, options: Props): Event {
  const { target, currentTarget = target, ...fields } = options;
  // Always cancelable, so that a test can see that `preventDefault` was called.
  const event = createNativeEvent(type, { cancelable: true, ...fields });
  if (target) define(event, 'target', target);
  if (currentTarget) define(event, 'currentTarget', currentTarget);
  // Rut's name for it, which its suites assert on.
  if (!('propagationStopped' in event)) {
    Object.defineProperty(event, 'propagationStopped', {
      get: () => event.cancelBubble,
      configurable: true,
    });
  }
  return event;
}

/** A synthetic event that shows every given field, also those that React would not copy. */
export function createSyntheticMock(prop: string, options: Props): SyntheticEvent {
  const type = typeOf(prop);
  const native = createMock(type, options);
  // A given `preventDefault` or `stopPropagation` is reached through the native event.
  const shown = Object.entries(options).filter(
    ([key, value]) => value !== undefined && key !== 'preventDefault' && key !== 'stopPropagation',
  );
  const { currentTarget } = native;
  return new SyntheticEvent(type, native, { currentTarget, ...Object.fromEntries(shown) });
}

/** A native event, such as `'click'`, of the environment's own class if it has one. */
export function mockEvent<T = Event>(type: string, options?: EventOptions<Element, T>): T {
  checkType('mockEvent', type, 'click');
  return createMock(type, checkEventOptions('mockEvent', options)) as T;
}

/** A React event for a handler such as `'onClick'`, with a native one inside. */
export function mockSyntheticEvent<T = ReactEvent>(
  type: EventType,
  options?: EventOptions<InferHostElementFromEvent<T>, T>,
): T;
/** The same, with the fields of the event that this handler gets. */
export function mockSyntheticEvent<Name extends EventType>(
  type: Name,
  options?: EventOptions<Element, EventOnAnyHost<Name>>,
): EventOnAnyHost<Name>;
export function mockSyntheticEvent(type: EventType, options?: unknown): unknown {
  checkType('mockSyntheticEvent', type, 'onClick');
  return createSyntheticMock(type, checkEventOptions('mockSyntheticEvent', options));
}
