/** A unit of React's work. It returns a continuation when it stops to let promises resolve. */
export type Work = (didTimeout: boolean) => Work | null | undefined | void;

export interface Task {
  readonly priority: number;
  /** None once the task is cancelled. */
  work: Work | null;
}

/** Tasks by priority, lowest number first, and within one priority in order of arrival. */
export class TaskQueue {
  readonly #tasks: Task[] = [];

  add(priority: number, work: Work): Task {
    const task = { priority, work };
    const index = this.#tasks.findLastIndex((queued) => queued.priority <= priority);
    this.#tasks.splice(index + 1, 0, task);
    return task;
  }

  remove(task: Task): void {
    const index = this.#tasks.indexOf(task);
    if (index >= 0) this.#tasks.splice(index, 1);
    task.work = null;
  }

  peek(): Task | undefined {
    return this.#tasks[0];
  }

  /** Runs a task. It keeps its place if it returns a continuation, and then the result is `false`. */
  run(task: Task): boolean {
    let continuation: ReturnType<Work> = null;
    try {
      continuation = task.work?.(false);
    } finally {
      if (typeof continuation === 'function' && task.work) task.work = continuation;
      else this.remove(task);
    }
    return task.work === null;
  }
}
