/** A frame's window. It has its own document, listeners and registry, and the page's classes. */
import { URL } from '../model/address';
import { documentOf, windowOf } from '../model/documents';
import { skeleton } from '../model/skeleton';
import { standInOf } from '../model/stand-in-of';
import { eventHandlers } from '../nodes/event-handlers';
import { setOwn } from '../nodes/members';
import { StandInTarget } from '../nodes/target';
import JSDOM_MEMBERS from '../window/jsdom-members.json';
import { windowMembers } from '../window/window';
import type { Frame } from './frame';

/** Timers, storage and the like are the page's, as they are at each moment, until one is assigned. */
function shareGlobals(window: object): void {
  for (const name of JSDOM_MEMBERS.window.split(' ')) {
    if (name in window || !(name in globalThis)) continue;
    Object.defineProperty(window, name, {
      configurable: true,
      get: (): unknown => Reflect.get(globalThis, name),
      set(own: unknown) {
        setOwn(window, name, own);
      },
    });
  }
}

export function createFrameWindow(frame: Frame): object {
  const window = new StandInTarget(frame.window);
  const nothing = (): void => {};
  Object.assign(window, windowMembers(frame), {
    window,
    self: window,
    frames: window,
    parent: standInOf(windowOf(documentOf(frame.element))),
    top: standInOf(skeleton.window),
    frameElement: standInOf(frame.element),
    location: Object.assign(new URL(frame.url), {
      assign: nothing,
      replace: nothing,
      reload: nothing,
    }),
  });
  Object.defineProperties(window, eventHandlers(frame.window));
  Object.defineProperty(window, Symbol.toStringTag, { value: 'Window' });
  shareGlobals(window);
  return window;
}
