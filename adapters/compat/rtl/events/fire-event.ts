import { errorAtCallSite } from 'furrow';

import { getConfig } from '../config';
import { asTestingLibrary } from '../rules';
import { createEvent, noElement, type EventTargetNode } from './create-event';
import { RECIPES, type EventType } from './event-map';

type Fire = (node: EventTargetNode, init?: object) => boolean;

export type FireFunction = (node: EventTargetNode, event: Event) => boolean;
export type FireObject = Record<EventType | 'doubleClick', Fire>;

const dispatch: FireFunction = (node, event) => {
  if (!event) throw errorAtCallSite('Unable to fire an event - please provide an event object.');
  if (!node) throw noElement(event.type);
  return asTestingLibrary(
    () => getConfig().eventWrapper(() => node.dispatchEvent(event)) as boolean,
  );
};

const plain = Object.fromEntries(
  RECIPES.map(([name]): [string, Fire] => [
    name,
    (node, init) => dispatch(node, createEvent[name](node, init)),
  ]),
) as Record<EventType, Fire>;

function fireEventWith(own: Partial<FireObject>): FireFunction & FireObject {
  const fire: FireFunction = (node, event) => dispatch(node, event);
  return Object.assign(fire, { ...plain, doubleClick: plain.dblClick, ...own });
}

function both(first: EventType, second: EventType): Fire {
  return (node, init) => {
    plain[first](node, init);
    return plain[second](node, init);
  };
}

/** Sends one event, and renders. Gives `false` if it was prevented. */
export const domFireEvent = fireEventWith({});

/** `domFireEvent`, which also sends the event that React listens for, where that is another one. */
export const reactFireEvent = fireEventWith({
  blur: both('focusOut', 'blur'),
  focus: both('focusIn', 'focus'),
  mouseEnter: both('mouseEnter', 'mouseOver'),
  mouseLeave: both('mouseLeave', 'mouseOut'),
  pointerEnter: both('pointerEnter', 'pointerOver'),
  pointerLeave: both('pointerLeave', 'pointerOut'),
  // React reports a selection only in the focused field, and only after a key or the mouse.
  select(node, init) {
    const isAllowed = plain.select(node, init);
    asTestingLibrary(() => (node as HTMLElement).focus());
    plain.keyUp(node, init);
    return isAllowed;
  },
});
