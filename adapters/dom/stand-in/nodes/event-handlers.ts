/** `onclick` and its kin: a listener that keeps its place among the others when it is replaced. */
import type { HostNode } from 'furrow';

import { EVENT_NAMES } from '../../events/event-types';
import { HOST } from '../../page';
import { addListener, removeListener } from '../events/listeners';
import { peek, stateOf } from '../model/state';

/** The events for which jsdom has no such property. Libraries take one for a sign of support. */
const WITHOUT = /pointer|animation|transition|composition|focus[IO]|dragExit|encrypted|loadEnd/i;
const OF_THE_WINDOW = /^(beforeUnload|hashChange|message|o(ff|n)line|page.*|popState|storage)$/;
/** More of the window's, for which React has no prop. */
const BEYOND_REACT =
  'afterprint beforeprint languagechange messageerror rejectionhandled unhandledrejection unload';

function typesFor(isWindow: boolean): string[] {
  const has = (name: string): boolean =>
    !WITHOUT.test(name) && (isWindow || !OF_THE_WINDOW.test(name));
  const types = EVENT_NAMES.filter(has).map((name) => name.toLowerCase());
  return isWindow ? [...types, ...BEYOND_REACT.split(' ')] : types;
}

function setHandler(node: HostNode, type: string, handler: unknown): void {
  const slots = (stateOf(node).handlers ??= new Map());
  const slot = slots.get(type);
  if (typeof handler !== 'function') {
    removeListener(node, type, slot?.listener, false);
    slots.delete(type);
  } else if (slot) {
    slot.handler = handler;
  } else {
    const listener = function (this: unknown, event: Event): void {
      if (Reflect.apply(created.handler, this, [event]) === false) event.preventDefault();
    };
    const created = { handler, listener };
    slots.set(type, created);
    addListener(node, type, listener, false);
  }
}

/** The properties for a prototype, or for the window whose node is given. */
export function eventHandlers(window?: HostNode): PropertyDescriptorMap {
  const entries = typesFor(window !== undefined).map((type) => [
    `on${type}`,
    {
      configurable: true,
      get(this: { [HOST]?: HostNode }): unknown {
        const node = window ?? this[HOST];
        return (node && peek(node).handlers?.get(type)?.handler) ?? null;
      },
      set(this: { [HOST]: HostNode }, handler: unknown): void {
        setHandler(window ?? this[HOST], type, handler);
      },
    },
  ]);
  return Object.fromEntries(entries) as PropertyDescriptorMap;
}

export const NODE_EVENT_HANDLERS = eventHandlers();
