/** In a browser, a link or a form that left the page would take the running tests with it. */
import { patch } from '#core';

import { listenLast } from '../events/listen-last';
import { listen } from '../events/unspied';

interface NavigateEvent extends Event {
  readonly destination: { readonly sameDocument: boolean };
}

/** Calls `listener` after all the others that hear `event`, wherever its way ends. */
function afterListeners(event: Event, listener: () => void): void {
  const path = event.composedPath();
  const last = event.bubbles ? path.at(-1) : path[0];
  const stops = path.map((target) => listen(target, event.type, hear, 'bubble'));
  function hear(heard: Event): void {
    if (heard !== event || !(event.cancelBubble || event.currentTarget === last)) return;
    for (const stop of stops) stop();
    listener();
  }
}

/** A router may take a navigation over, and then the page stays by itself. */
function cancelNavigations(navigation: EventTarget): void {
  const intercepted = new WeakSet<Event>();
  const { NavigateEvent } = globalThis as unknown as { NavigateEvent: { prototype: object } };
  patch(NavigateEvent.prototype, 'intercept', {
    apply(intercept, event: Event, args) {
      Reflect.apply(intercept, event, args);
      intercepted.add(event);
    },
  });
  listenLast(navigation, 'navigate', (event: NavigateEvent) => {
    if (event.destination.sameDocument || intercepted.has(event)) return;
    // Vite reloads the page when it has found another package to bundle.
    if (!new Error().stack?.includes('/@vite/client')) event.preventDefault();
  });
}

/** The name of the frame in which an event's default action would load a page, if it would. */
function frameOf(event: Event): string | undefined {
  if (event instanceof SubmitEvent) {
    const read = (name: string): string | null | undefined =>
      event.submitter?.getAttribute(`form${name}`) ?? (event.target as Element).getAttribute(name);
    return read('method')?.toLowerCase() === 'dialog' ? undefined : (read('target') ?? '');
  }
  if (!(event instanceof MouseEvent)) return undefined;
  const link = event
    .composedPath()
    .find((node): node is Element => node instanceof Element && node.matches(':any-link'));
  if (!link) return undefined;
  if (event.button === 1 || event.ctrlKey || event.metaKey || event.shiftKey) return '_blank';
  const isInPage = link.getAttribute('href')?.startsWith('#');
  return link.getAttribute('target') ?? (isInPage ? undefined : '');
}

/** It lasts for the file, since a form is sent a task after its `submit`, when the test may be over. */
export function stayOnPage(window: Window): void {
  // This also stops a script's `location.assign`, and leaves the click itself unprevented.
  const { navigation } = window as { navigation?: EventTarget };
  if (navigation) cancelNavigations(navigation);

  const prevent = (event: Event): void =>
    afterListeners(event, () => {
      const frame = frameOf(event);
      if (frame === undefined || event.defaultPrevented) return;
      if (navigation && (frame === '' || frame === '_self')) return;
      event.preventDefault();
      // The test asks this to learn what its component did.
      Object.defineProperty(event, 'defaultPrevented', { value: false, configurable: true });
    });
  for (const type of ['click', 'auxclick', 'submit']) listen(window, type, prevent);
}
