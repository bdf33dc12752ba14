/** A real DOM does not throw a listener's error: it reports it to the window. Furrow holds it from there. */
import { onCleanup, reportFailure } from 'furrow';

const watched = new WeakSet<Window>();

/**
 * React 18 runs components and handlers inside an event of its own, so that even an error which a
 * boundary goes on to catch is reported. It throws the others again. Only the stack tells them apart.
 */
function isReact18Rehearsal(): boolean {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 30;
  const { stack = '' } = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  return (
    /\b(callCallback|invokeGuardedCallbackDev)\b/.exec(stack)?.[1] === 'invokeGuardedCallbackDev'
  );
}

/** An error that one of the page's own listeners has prevented counts as handled. */
function hold(event: ErrorEvent): void {
  const isReport = event.cancelable && event.error !== undefined && event.error !== null;
  if (!isReport || event.defaultPrevented || isReact18Rehearsal()) return;
  event.preventDefault();
  reportFailure(event.error);
}

export function holdWindowErrors(window: Window): void {
  if (watched.has(window)) return;
  watched.add(window);

  const listenLast = (): void => {
    window.removeEventListener('error', hold);
    window.addEventListener('error', hold);
  };
  window.addEventListener('error', listenLast, true);
  window.addEventListener('error', hold);
  onCleanup(() => {
    watched.delete(window);
    window.removeEventListener('error', listenLast, true);
    window.removeEventListener('error', hold);
  });
}
