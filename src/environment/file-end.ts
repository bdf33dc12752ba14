import { sharedState } from './shared-state';

const tasks = sharedState('fileEnd', () => new Set<() => void>());

/** Runs `task` when the test file ends, under a runner whose files can share one global object. */
export function onFileEnd(task: () => void): void {
  tasks.add(task);
}

export function endFile(): void {
  for (const task of tasks) if (tasks.delete(task)) task();
}
