/**
 * Runs React's work in place of the `scheduler` package. A Furrow call drains the queue before it
 * returns, and so does React's `act`. Work that neither is there for runs in the background, after
 * the promise callbacks that are ready and before any timer.
 */
import { onCleanup } from '../environment/cleanup';
import { reportFailure } from '../environment/failures';
import { realNextTick, realNow, realSetImmediate } from '../environment/real-globals';
import { sharedState } from '../environment/shared-state';
import { hasActQueue, joinAct, mendActCount } from './act-bridge';
import { LoopGuard } from './loop-guard';
import { commitCount } from './current-fiber';
import { TaskQueue, type Task, type Work } from './task-queue';
import { installed } from './versions';

/** React's own priorities lie between these two. */
const MICROTASK = 0;
const TIMEOUT = 6;
const NORMAL = 3;

/** After this many background runs in a row, the event loop gets a turn, or no timeout would fire. */
const RUNS_PER_TURN = 50;

export const schedulerOptions = sharedState('scheduler', () => ({ ownerStacks: false }));

const queue = new TaskQueue();
const idleListeners = new Set<() => void>();
const commitListeners = new Set<() => void>();
let running = false;
let guard = new LoopGuard();
/** A loop went on although its tree was emptied. Its tasks wait for the next `flush`. */
let halted = false;
let backgroundRunPending = false;
let runsThisTurn = 0;

type TaskFilter = (task: Task) => boolean;

const anyTask: TaskFilter = () => true;
const isMicrotask: TaskFilter = (task) => task.priority === MICROTASK;

/** Runs `work` with owner stacks as they are configured. */
export function withOwnerStacks<Result>(work: () => Result): Result {
  return installed.withOwnerStacks(schedulerOptions.ownerStacks, work);
}

/** Runs tasks while the next is due. With `patient`, it stops where React asks to wait for promises. */
function drain(isDue: TaskFilter, patient: boolean): void {
  if (running || isIdle()) return;
  running = true;
  withOwnerStacks(() => runTasks(isDue, patient));
  running = false;

  if (isLooping()) reportFailure(guard.error());
  guard = new LoopGuard();
  if (!isIdle()) runInBackground();
  else for (const listener of idleListeners) listener();
}

function runTasks(isDue: TaskFilter, patient: boolean): void {
  for (let task = queue.peek(); task && isDue(task); task = queue.peek()) {
    halted = !guard.allowsStep();
    if (halted) break;
    try {
      const commits = commitCount();
      const isDone = queue.run(task);
      if (commitCount() > commits) for (const listener of commitListeners) listener();
      if (!isDone && patient) break;
    } catch (error) {
      reportFailure(error);
    }
  }
}

/** Whether the work under way shows no sign of ending. A root that still commits should stop. */
export function isLooping(): boolean {
  return guard.isLooping;
}

function drainSoon(isDue: TaskFilter): void {
  void Promise.resolve().then(() => drain(isDue, true));
}

/** A runner may go from test to test, and end the file, without a turn of the event loop. */
function finishWithTest(): void {
  if (!isIdle()) flush();
}

function runInBackground(): void {
  onCleanup(finishWithTest, 'finish');
  if (backgroundRunPending) return;
  backgroundRunPending = true;

  const run = (): void => {
    backgroundRunPending = false;
    if (isIdle()) return;
    if (runsThisTurn++ === 0) realSetImmediate(() => (runsThisTurn = 0)).unref();
    drain(anyTask, true);
  };
  void Promise.resolve().then(() => {
    if (runsThisTurn >= RUNS_PER_TURN && !isIdle()) realSetImmediate(run);
    else realNextTick(run);
  });
}

/** Has the open `act` call, if there is one, flush before it returns. */
export function flushWithAct(): void {
  if (!running) joinAct(flush);
}

/**
 * Has the open `act` call throw `error`, as React does for an error that no boundary caught.
 * Returns whether there is such a call.
 */
export function throwFromAct(error: unknown): boolean {
  if (!hasActQueue()) return false;
  joinAct(flush);
  reportFailure(error);
  return true;
}

function schedule(priority: number, work: Work): Task {
  const task = queue.add(priority, work);
  flushWithAct();
  if (!running) runInBackground();
  return task;
}

/** Runs all of React's pending work now. An error that no boundary caught is held, not thrown. */
export function flush(): void {
  flushWhile(anyTask);
}

/** `flush`, which leaves the rest of the work for a microtask once `isNeeded` no longer holds. */
export function flushWhile(isNeeded: TaskFilter): void {
  if (running) return;
  mendActCount();
  halted = false;
  drain(isNeeded, false);
  if (!isIdle()) drainSoon(anyTask);
}

/** Whether React is rendering, committing or running effects at this moment. */
export function isRunning(): boolean {
  return running;
}

/** Whether there is no work to wait for. */
export function isIdle(): boolean {
  return halted || queue.peek() === undefined;
}

/** Calls `listener` after each task that commits, before the next. Returns a way to stop. */
export function onCommit(listener: () => void): () => void {
  commitListeners.add(listener);
  return () => commitListeners.delete(listener);
}

/** Calls `listener` each time React has done some work and has none left. Returns a way to stop. */
export function onIdle(listener: () => void): () => void {
  idleListeners.add(listener);
  return () => idleListeners.delete(listener);
}

export function scheduleMicrotask(callback: () => void): void {
  if (!running) drainSoon(isMicrotask);
  schedule(MICROTASK, callback);
}

/** React uses a timeout only to keep a fallback up for a while. A test has no use for that delay. */
export function scheduleTimeout(callback: () => void): Task {
  return schedule(TIMEOUT, callback);
}

/** Another renderer's task. Its priority is not known, so all get React's normal one. */
export function scheduleWork(work: Work): void {
  schedule(NORMAL, work);
}

export function cancelTask(task: Task): void {
  queue.remove(task);
}

/** What the reconciler gets when it asks for the `scheduler` package. */
export const schedulerModule: object = {
  unstable_ImmediatePriority: 1,
  unstable_UserBlockingPriority: 2,
  unstable_NormalPriority: NORMAL,
  unstable_IdlePriority: 5,
  unstable_scheduleCallback: schedule,
  unstable_cancelCallback: cancelTask,
  unstable_now: realNow,
  unstable_shouldYield: (): boolean => false,
  unstable_requestPaint: (): void => {},
};
