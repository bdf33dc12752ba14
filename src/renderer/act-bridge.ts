/** Lets React's own `act` drive Furrow's scheduler. */
import { closeActQueue, openActQueue } from './react-internals';

let stuck = false;

/** Has the open `act` call, if there is one, run `job` before it returns. */
export function joinAct(job: () => null): void {
  const queue = openActQueue();
  if (queue && queue.at(-1) !== job) queue.push(job);
}

export function isInsideAct(): boolean {
  return openActQueue() !== null;
}

/**
 * Whether a test left an `act` call open. React then takes each later call for a nested one and
 * flushes nothing, and that count is out of a renderer's reach.
 */
export function isActStuck(): boolean {
  return stuck;
}

/** For the end of a test: an `act` that is still open was never awaited. */
export function releaseAct(): void {
  if (!isInsideAct()) return;
  stuck = true;
  closeActQueue();
}
