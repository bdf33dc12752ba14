/** Lets React's own `act` drive Furrow's scheduler, and closes one that a test left open. */
import * as React from 'react';

import { onCleanup, perTest } from '../environment/cleanup';
import { answerForFailures } from '../environment/failures';
import { replaceGlobal } from '../environment/replace-global';
import { installed } from './versions';

/** React 18.3.0 has it only under the second name. */
export const reactAct: typeof React.act = React.act ?? Reflect.get(React, 'unstable_act');

const resetActDepth = captureReset();
/** Whether this file uses React's `act`. If not, none can have leaked. */
let hasSeenAct = false;

/** The queues that `foreign-work.ts` keeps in place, for as long as no `act` call has taken them up. */
export const idleQueues = new WeakSet<object>();

/** How many calls of Furrow's own `act` have yet to return or resolve. */
export const openActs = perTest('acts', () => ({ count: 0 }));

/** The job that Furrow has made for each `act` call, by the call's queue. */
const jobs = new WeakMap<object, () => null>();

/** Whether React's `act` is running such a job. It has ended by then, but a trial could not tell. */
let isInJob = false;

/** Has the open `act` call, if there is one, `flush` before it returns, and throw what goes wrong. */
export function joinAct(flush: () => void): void {
  onCleanup(releaseAct, 'finish');
  const queue = installed.actQueue;
  if (!queue) return;
  hasSeenAct ||= !idleQueues.has(queue);
  const job = jobs.get(queue) ?? createJob(flush);
  jobs.set(queue, job);
  // Not by the queue's own `push`, which may lead back to the scheduler: see `foreign-work.ts`.
  if (queue.at(-1) !== job) Array.prototype.push.call(queue, job);
}

function createJob(flush: () => void): () => null {
  const answer = answerForFailures();
  return () => {
    // Only the outermost `act` renders, and that may be Furrow's.
    if (openActs().count > 0) return null;
    isInJob = true;
    try {
      flush();
    } finally {
      isInJob = false;
    }
    answer();
    return null;
  };
}

/** Whether an `act` call has yet to return or resolve. React also keeps the queue of one that threw. */
export function hasActQueue(): boolean {
  return installed.actQueue !== null;
}

export function isInsideAct(): boolean {
  mendActCount();
  return hasActQueue() && !isInJob && isActCounted();
}

/** Whether React counts an `act` call as open. Only the outermost flushes, so a trial can tell. */
function isActCounted(): boolean {
  const queue = installed.actQueue;
  const wasIdle = queue !== null && idleQueues.has(queue);
  const trial = [(): null => null];
  installed.actQueue = trial;
  try {
    reactAct(() => {});
  } finally {
    installed.actQueue = queue;
    if (wasIdle) idleQueues.add(queue);
  }
  return trial.length > 0;
}

/** For the end of a test: an `act` that is still open was never awaited, or timed out. */
function releaseAct(): void {
  // The queue proves nothing: the tail of an earlier call may have dropped that of a leaked one.
  if (isActCounted()) {
    if (isCalledByAct()) return;
    hasSeenAct = true;
    resetActDepth?.();
  }
  // Runs what other renderers queued, and drops the queue.
  reactAct(() => {});
}

/**
 * A call that leaked may yet end, in a later test, and put React's count back to where it found it.
 * If that was inside another leaked call, React then counts one as open although none is.
 */
export function mendActCount(): void {
  // While React runs a queue, it would not run that of a trial.
  if (!hasSeenAct || isInJob) return;
  const queue = installed.actQueue;
  if ((queue === null || idleQueues.has(queue)) && isActCounted()) resetActDepth?.();
}

/** Tells `act(() => cleanup())` from a leak. A trace that is cut at an absent function is empty. */
function isCalledByAct(): boolean {
  const trace: { stack?: string } = {};
  Error.captureStackTrace(trace, reactAct);
  return /\n\s+at /.test(trace.stack ?? '');
}

/**
 * React counts the open `act` calls in a private variable, and after a leak it takes each later call
 * for a nested one and flushes nothing. But the function that fails an asynchronous `act` puts the
 * count back to where that call found it, however often it runs. This keeps one that found zero.
 */
function captureReset(): (() => void) | undefined {
  if (!installed.isDevelopmentBuild || !reactAct || hasActQueue()) return undefined;

  let fail: (() => void) | undefined;
  // oxlint-disable-next-line unicorn/no-thenable -- A real promise would hide React's callbacks.
  const scope = { then: (_finish: unknown, onFail: () => void): unknown => (fail = onFail) };
  // React checks in a microtask that the call was awaited. A fake clock would count that as a timer.
  const restore = replaceGlobal('queueMicrotask', () => {});
  void reactAct(() => scope as unknown as Promise<void>).then(undefined, () => {});
  restore();
  fail?.();
  installed.actQueue = null;
  return fail;
}
