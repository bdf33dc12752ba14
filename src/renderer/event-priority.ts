import { isReact18 } from './react-line';

/** React's lanes for updates made during a discrete event, such as a click, and outside any. */
const DISCRETE = isReact18 ? 1 : 2;
const DEFAULT = isReact18 ? 16 : 32;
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

const resolve = (): number => current || DEFAULT;

export const priorityConfig = {
  getCurrentEventPriority: resolve,
  resolveUpdatePriority: resolve,
  getCurrentUpdatePriority: (): number => current,
  setCurrentUpdatePriority(priority: number): void {
    current = priority;
  },
};
