/** How a mock tells the page's code of a change. */
import { inReactAct, isRunning } from '#core';
import { perform, reportFailure } from 'furrow';

/** Calls one listener. Its error fails the test, but the other listeners still hear of the change. */
export function tell(listener: () => unknown): void {
  try {
    listener();
  } catch (error) {
    reportFailure(error);
  }
}

/** Makes a change, renders what follows in every root, and throws what has gone wrong meanwhile. */
export function cause(change: () => void): void {
  // Only React's own `act` renders a root that Furrow did not make.
  perform(() => (isRunning() ? change() : inReactAct(() => tell(change))));
}

/** The same for a change that no call of the test's is waiting for. An error is held for the test's end. */
export function causeUnasked(change: () => void): void {
  tell(() => inReactAct(change));
}
