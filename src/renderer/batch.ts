import { withDiscretePriority } from './event-priority';
import { perform } from './perform';
import { isRunning, scheduleTimeout, withOwnerStacks } from './scheduler';

let depth = 0;

/**
 * Runs `action` as a platform runs an event's handlers: their updates render together afterwards,
 * with effects, even if it throws. Inside another batch or an effect, it leaves the rendering to that.
 */
export function batch<Result>(action: () => Result): Result {
  if (depth > 0 || isRunning()) return withDiscretePriority(action);

  return perform(() => {
    depth += 1;
    try {
      // React DOM may render before its handling of the event returns.
      return withOwnerStacks(() => withDiscretePriority(action));
    } finally {
      depth -= 1;
    }
  });
}

/**
 * Runs `action` as an event that follows the present one: once what is under way has rendered, with
 * effects. If nothing is under way, that is now.
 */
export function batchNext(action: () => void): void {
  batch(() => scheduleTimeout(() => batch(action)));
}
