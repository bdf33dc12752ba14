/**
 * Runs React's work in place of the `scheduler` package. A Furrow call drains the queue before it
 * returns, and so does React's `act`. Work that neither is there for runs in the background, after
 * the promise callbacks that are ready and before any timer.
 */
import { reportFailure, throwFailures } from '../environment/failures';
import { realNextTick, realNow, realSetImmediate } from '../environment/real-globals';
import { sharedState } from '../environment/shared-state';
import { isActStuck, joinAct } from './act-bridge';
import { withOwnerStacks } from './react-internals';
import { TaskQueue, type Task, type Work } from './task-queue';

/** React's own priorities lie between these two. */
const MICROTASK = 0;
const TIMEOUT = 6;

/** React only warns about an effect that sets state for ever. This many tasks end the loop. */
const TASK_LIMIT = 10_000;

/** One background run in this many waits for the event loop, so that none can starve a timeout. */
const RUNS_PER_TURN = 50;

export const schedulerOptions = sharedState('scheduler', () => ({ ownerStacks: false }));

const queue = new TaskQueue();
const idleListeners = new Set<() => void>();
let running = false;
/** An endless loop was cut off. Its tasks wait for the next `flush`, which may unmount it. */
let halted = false;
let backgroundRunPending = false;
let backgroundRuns = 0;

/** Runs tasks up to a priority. With `patient`, it stops where React asks to wait for promises. */
function drain(lastPriority: number, patient: boolean): void {
  if (running || isIdle()) return;
  running = true;
  const count = withOwnerStacks(schedulerOptions.ownerStacks, () =>
    runTasks(lastPriority, patient),
  );
  running = false;

  halted = count > TASK_LIMIT;
  if (halted) reportFailure(endlessLoop());
  else if (!isIdle()) runInBackground();
  else for (const listener of idleListeners) listener();
}

function runTasks(lastPriority: number, patient: boolean): number {
  let count = 0;
  for (let task = queue.peek(); task && task.priority <= lastPriority; task = queue.peek()) {
    if (++count > TASK_LIMIT) break;
    try {
      if (!queue.run(task) && patient) break;
    } catch (error) {
      reportFailure(error);
    }
  }
  return count;
}

function endlessLoop(): Error {
  return new Error(
    `React was still rendering after ${TASK_LIMIT} steps. An effect probably sets state on every ` +
      'render: give it a dependency list whose values do not change each time.',
  );
}

function runInBackground(): void {
  if (backgroundRunPending) return;
  backgroundRunPending = true;

  const run = (): void => {
    backgroundRunPending = false;
    drain(TIMEOUT, true);
  };
  void Promise.resolve().then(() => {
    if (++backgroundRuns % RUNS_PER_TURN === 0 && !isIdle()) realSetImmediate(run);
    else if (isActStuck()) run();
    else realNextTick(run);
  });
}

function actJob(): null {
  flush();
  return null;
}

/** Has the open `act` call throw `error`, as React does for an error that no boundary caught. */
export function throwFromAct(error: unknown): void {
  reportFailure(error);
  joinAct(actJob);
}

function schedule(priority: number, work: Work): Task {
  const task = queue.add(priority, work);
  if (!running) {
    joinAct(actJob);
    runInBackground();
  }
  return task;
}

/** Runs all of React's pending work now, and throws any error that no boundary caught. */
export function flush(): void {
  if (running) return;
  halted = false;
  drain(TIMEOUT, false);
  throwFailures();
}

/** Whether React is rendering, committing or running effects at this moment. */
export function isRunning(): boolean {
  return running;
}

export function isIdle(): boolean {
  return halted || queue.peek() === undefined;
}

/** Calls `listener` each time React has done some work and has none left. Returns a way to stop. */
export function onIdle(listener: () => void): () => void {
  idleListeners.add(listener);
  return () => idleListeners.delete(listener);
}

export function scheduleMicrotask(callback: () => void): void {
  if (!running) void Promise.resolve().then(() => drain(MICROTASK, true));
  schedule(MICROTASK, callback);
}

/** React uses a timeout only to keep a fallback up for a while. A test has no use for that delay. */
export function scheduleTimeout(callback: () => void): Task {
  return schedule(TIMEOUT, callback);
}

export function cancelTask(task: Task): void {
  queue.remove(task);
}

/** What the reconciler gets when it asks for the `scheduler` package. */
export const schedulerModule: object = {
  unstable_ImmediatePriority: 1,
  unstable_UserBlockingPriority: 2,
  unstable_NormalPriority: 3,
  unstable_IdlePriority: 5,
  unstable_scheduleCallback: schedule,
  unstable_cancelCallback: cancelTask,
  unstable_now: realNow,
  unstable_shouldYield: (): boolean => false,
  unstable_requestPaint: (): void => {},
};
