/** Where an event from `fireEvent` lands. */
import type { TestNode } from 'furrow';

import type { Rules } from '../rules';
import { handlerProp } from './handlers';

export interface Landing {
  owner: TestNode;
  prop: string;
}

/** Applies an event to its target, and finds the first enabled handler for it, from there up. */
export function landEvent(
  { fire, isLocked }: Rules,
  start: TestNode,
  event: string,
  payload: unknown,
): Landing | undefined {
  const name = /^on[A-Z]/.test(event)
    ? event
    : `on${event.replace(/^./, (first) => first.toUpperCase())}`;

  const view = fire.viewOf(start);
  if (view && !isLocked(view)) fire.remember(view, name, payload);

  // A component above a control has only passed its handler down, so the control has a say.
  let control = view && fire.isControl(view) ? view : undefined;
  for (let owner: TestNode | null = start; owner; owner = owner.parent) {
    if (owner.host && fire.isControl(owner.host)) control = owner.host;
    const prop = handlerProp(owner.props, name) ?? handlerProp(owner.props, event);
    if (prop && fire.isEnabled(owner, control, name)) return { owner, prop };
  }
  return undefined;
}
