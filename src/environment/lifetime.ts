/** All that Furrow keeps for one test. `cleanup()` ends it, and the next test starts with a new one. */
import { sharedState } from './shared-state';

/** The phases of clean-up, in order. Each may rely on what the later ones have yet to undo. */
export const PHASES = [
  /** Waits that are still open are given up, so that none sees what follows. */
  'abandon',
  /** Trees are unmounted. The clean-up of their effects may still use a mock. */
  'unmount',
  /** React ends what it still has open: actions, `act` calls and queued work. */
  'finish',
  /** Globals, mocks and the page go back to how the test found them. */
  'restore',
] as const;

export type Phase = (typeof PHASES)[number];

interface Lifetime {
  readonly tasks: Record<Phase, Set<() => void>>;
  /** What `perTest` holds, by name. */
  readonly slots: Map<string, object>;
}

function begin(): Lifetime {
  const tasks = { abandon: new Set(), unmount: new Set(), finish: new Set(), restore: new Set() };
  return { tasks: tasks as Lifetime['tasks'], slots: new Map() };
}

const state = sharedState('lifetime', () => ({ current: begin() }));

/** Runs `task` at the next `cleanup()`, once however often it is added. Returns a way to withdraw it. */
export function onCleanup(task: () => void, phase: Phase = 'restore'): () => void {
  const tasks = state.current.tasks[phase];
  tasks.add(task);
  return () => tasks.delete(task);
}

/**
 * Declares state that lasts for one test, and returns the way to get it. `create` runs on first use
 * in each test, and may call `onCleanup`. Every loaded copy of Furrow shares the state by `name`.
 */
export function perTest<State extends object>(name: string, create: () => State): () => State {
  return () => {
    const { slots } = state.current;
    if (!slots.has(name)) slots.set(name, create());
    return slots.get(name) as State;
  };
}

/** Returns a check that holds until the next `cleanup()`: work that outlives its test must stop. */
export function untilCleanup(): () => boolean {
  const { current } = state;
  return () => state.current === current;
}

/** Takes out the task that is due. One that is added for an earlier phase meanwhile goes first. */
export function takeCleanupTask(): (() => void) | undefined {
  for (const phase of PHASES) {
    const tasks = state.current.tasks[phase];
    for (const task of tasks) if (tasks.delete(task)) return task;
  }
  return undefined;
}

export function beginNextTest(): void {
  state.current = begin();
}

/** Whether clean-up has a wait, a mock or a tree to end. */
export function hasOpenWork(): boolean {
  const { abandon, unmount } = state.current.tasks;
  return abandon.size + unmount.size > 0;
}
