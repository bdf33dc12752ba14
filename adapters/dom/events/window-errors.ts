/** A real DOM does not throw a listener's error: it reports it to the window. Furrow holds it from there. */
import { onCleanup, reportFailure } from 'furrow';
import { version } from 'react';

import { listenLast } from './listen-last';

const watched = new WeakSet<Window>();

/** Who sent the event that is being heard. Only the stack tells. */
function callers(): string {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 60;
  const { stack = '' } = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  return stack;
}

/** Whether the event tells of an uncaught error. One that a test made up is not cancelable. */
function isReport(event: ErrorEvent): boolean {
  const stack = callers();
  // An event without an error is a test's own, unless React reports that a handler threw nothing,
  // or a browser does.
  if ((event.error ?? null) === null) {
    return (
      /\breportGlobalError\b/.test(stack) || (event.isTrusted && /^uncaught/i.test(event.message))
    );
  }
  // React 18 runs components and handlers inside an event of its own, so even an error that a
  // boundary goes on to catch is reported. It throws the others again.
  const [nearest] = /\b(callCallback|invokeGuardedCallbackDev)\b/.exec(stack) ?? [];
  if (nearest === 'invokeGuardedCallbackDev') return false;
  // Nor is happy-dom's report cancelable.
  return event.cancelable || stack.includes('[dispatchError]');
}

/** An error that one of the page's own listeners has prevented counts as handled. */
function hold(event: ErrorEvent): void {
  if (event.defaultPrevented || !isReport(event)) return;
  event.preventDefault();
  reportFailure(event.error);
}

/**
 * Jest and Vitest have happy-dom throw a listener's error in place of reporting it. That tears
 * React 18 out of its own event half-way, and it never renders again.
 */
function haveHappyDomReport(window: Window): void {
  const { happyDOM } = window as { happyDOM?: { settings: Record<string, unknown> } };
  if (!happyDOM || !version.startsWith('18.')) return;
  const { settings } = happyDOM;
  const { disableErrorCapturing, errorCapture } = settings;
  Object.assign(settings, { disableErrorCapturing: false, errorCapture: 'tryAndCatch' });
  onCleanup(() => Object.assign(settings, { disableErrorCapturing, errorCapture }));
}

export function holdWindowErrors(window: Window): void {
  if (watched.has(window)) return;
  watched.add(window);
  haveHappyDomReport(window);

  const stop = listenLast(window, 'error', hold);
  onCleanup(() => {
    watched.delete(window);
    stop();
  });
}
