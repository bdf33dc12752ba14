/** React DOM reports what a handler throws to the window. Next follows a redirect from there. */
import { replaceGlobal } from '#core';
import { onCleanup } from 'furrow';

/**
 * Offers `follow` each error that is reported, until the test ends. A listener would not do: Jest
 * and Vitest fail a test for an uncaught error only while the window has none.
 */
export function followUncaught(follow: (error: unknown) => boolean): void {
  const { dispatchEvent } = globalThis as Partial<EventTarget>;
  if (!dispatchEvent) return;
  const dispatch = (event: Event): boolean =>
    !(event?.type === 'error' && follow((event as ErrorEvent).error)) &&
    dispatchEvent.call(globalThis, event);
  onCleanup(replaceGlobal('dispatchEvent', dispatch));
}
