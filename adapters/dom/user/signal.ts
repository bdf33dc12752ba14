/** Sends the events that come of the user's actions. */
import type { HostNode, Props } from 'furrow';

import { FIELDS } from '../events/event-classes';
import { kindOf } from '../events/event-types';
import { createNativeEvent } from '../events/native-event';
import { words } from '../html/words';
import { pageOf } from '../page';
import { modifiers } from './modifiers';
import type { Session } from './session';

/** A script makes these as mouse events, but the user's are pointer events. */
const CLICKS = words('auxclick click contextmenu');
/** The events that do not leave a shadow tree. */
const UNCOMPOSED = words('change mouseenter mouseleave pointerenter pointerleave submit');

function create(session: Session, target: HostNode, type: string, given?: Props): Event {
  const is = CLICKS.has(type) ? 'PointerEvent' : kindOf(type).is;
  const page = pageOf(target);
  const fields = {
    composed: !UNCOMPOSED.has(type),
    view: 'view' in FIELDS[is] ? page.domNodeOf(page.window) : undefined,
    ...('altKey' in FIELDS[is] ? modifiers(session) : undefined),
    ...given,
  };
  return createNativeEvent(type, fields, is);
}

/** An event, and its default action. Returns whether nothing prevented that. */
export function signal(session: Session, target: HostNode, type: string, fields?: Props): boolean {
  const page = pageOf(target);
  return page.isUnheard(target, type) || page.send(target, create(session, target, type, fields));
}

/** What a control sends when the user has given it a new value in one step. */
export function signalChange(session: Session, control: HostNode): void {
  signal(session, control, 'input');
  signal(session, control, 'change');
}
