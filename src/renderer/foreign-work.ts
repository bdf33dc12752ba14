/**
 * Has another renderer's work run on Furrow's scheduler, so that it is flushed, waited for and
 * stopped as Furrow's own is.
 *
 * A renderer hands its work to React's `act` queue whenever there is one. It then warns of no
 * missing `act`, and keeps no fallback up for 300 ms. So until the test ends there is always a
 * queue, and its `push` leads to the scheduler. React's own `act` works on that same queue.
 */
import { onCleanup } from '../environment/cleanup';
import { reportFailure } from '../environment/failures';
import { holdProperty } from '../environment/hold-property';
import { sharedState } from '../environment/shared-state';
import { checkReact } from '../hosts/react';
import { idleQueues } from './act-bridge';
import { scheduleWork } from './scheduler';
import type { Work } from './task-queue';
import { installed } from './versions';
import type { ActQueue } from './versions/version';

/** While there is a queue, React 19 keeps the errors that no boundary caught for `act` to throw. */
function reportingErrors(work: Work): Work {
  return (didTimeout) => {
    const continuation = work(didTimeout || installed.actsAsOverdue);
    installed.takeUncaughtErrors().forEach(reportFailure);
    return typeof continuation === 'function' ? reportingErrors(continuation) : null;
  };
}

function divert(queue: ActQueue): ActQueue {
  const push = (work: Work): void => scheduleWork(reportingErrors(work));
  return Object.defineProperty(queue, 'push', { value: push, configurable: true });
}

function holdQueue(): () => void {
  const [owner, key] = installed.actSlot;
  const release = holdProperty<ActQueue | null>(owner, key, (given) => {
    const queue = divert(given ?? []);
    if (given) idleQueues.delete(queue);
    else idleQueues.add(queue);
    return queue;
  });
  // React 18's `act` takes up the queue that it finds, and does not set it again. It does set this.
  const releaseFlag = holdProperty<boolean | undefined>(owner, 'isBatchingLegacy', (isInAct) => {
    if (isInAct && installed.actQueue) idleQueues.delete(installed.actQueue);
    return isInAct;
  });
  return () => {
    releaseFlag();
    release();
    if (installed.actQueue) Reflect.deleteProperty(installed.actQueue, 'push');
  };
}

/** A renderer warns of a queue unless this global is set, and Testing Library unsets it to wait. */
const environment = sharedState('actEnvironment', () => ({ isHeld: false }));
let hold: { isForTest: boolean } | undefined;

/** Until the test ends, whatever a borrower does. */
export function adoptForeignWork(): void {
  borrowForeignWork();
  if (hold) hold.isForTest = true;
}

/** Returns the way to give the work back before the test ends. Only the first borrower can. */
export function borrowForeignWork(): () => void {
  if (hold) return () => {};
  checkReact();
  const own = (hold = { isForTest: false });
  const releaseQueue = holdQueue();
  const releaseOwnerStacks = installed.holdOwnerStacks();
  const releaseGlobal = environment.isHeld
    ? undefined
    : holdProperty(globalThis, 'IS_REACT_ACT_ENVIRONMENT', () => true);
  environment.isHeld = true;

  function release(): void {
    if (hold !== own) return;
    hold = undefined;
    environment.isHeld = false;
    releaseQueue();
    releaseOwnerStacks();
    releaseGlobal?.();
    installed.takeUncaughtErrors().forEach(reportFailure);
  }
  onCleanup(release);
  return () => {
    if (!own.isForTest) release();
  };
}
