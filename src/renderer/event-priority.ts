/** React's lanes for updates made during a discrete event, such as a click, and outside any. */
const DISCRETE = 2;
const DEFAULT = 32;
const NONE = 0;

let current = NONE;

/** Gives the updates that `action` makes the priority of a user's click or key press. */
export function withDiscretePriority<Result>(action: () => Result): Result {
  const previous = current;
  current = DISCRETE;
  try {
    return action();
  } finally {
    current = previous;
  }
}

export const priorityConfig = {
  resolveUpdatePriority: (): number => current || DEFAULT,
  getCurrentUpdatePriority: (): number => current,
  setCurrentUpdatePriority(priority: number): void {
    current = priority;
  },
};
