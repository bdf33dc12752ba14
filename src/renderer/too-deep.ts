/**
 * React commits by recursion, so a tree some thousands of levels deep overflows the stack. That
 * leaves the renderer broken for every later test, so such a tree is refused before its commit.
 */
import { isError } from '../environment/call-site';
import { reportFailure } from '../environment/failures';
import type { Fiber, FiberRoot } from './fiber';

/** Levels that fit in Node's default stack. An update, an effect or a timed commit needs more of it. */
const MAX_DEPTH = { plain: 2800, costly: 2100 };

/** React's flag for a fiber that has an effect to run, and its mode for one that it times. */
const PASSIVE = 2048;
const PROFILED = 2;

/** The limit that the newly rendered part of a tree goes past, if any. */
function exceededLimit(top: Fiber): number | undefined {
  for (let depth = 0, level = [top]; level.length > 0; depth += 1) {
    if (depth > MAX_DEPTH.plain) return MAX_DEPTH.plain;
    if (depth > MAX_DEPTH.costly && level.some(isCostly)) return MAX_DEPTH.costly;
    const below: Fiber[] = [];
    for (const fiber of level) {
      if (fiber.child === fiber.alternate?.child) continue;
      for (let child = fiber.child; child; child = child.sibling) below.push(child);
    }
    level = below;
  }
  return undefined;
}

function isCostly(fiber: Fiber): boolean {
  const { flags, mode } = fiber as Fiber & Record<'flags' | 'mode', number>;
  return fiber.alternate !== null || ((flags & PASSIVE) | (mode & PROFILED)) !== 0;
}

/** Discards a render that is too deep to commit, and has `empty` take the tree down. */
export function refuseDeepTrees(root: FiberRoot, empty: () => void): void {
  let lanes: unknown = Reflect.get(root, 'expiredLanes');
  // No renderer announces a commit, but each begins one by writing this field.
  Object.defineProperty(root, 'expiredLanes', {
    get: () => lanes,
    set(next: unknown) {
      lanes = next;
      const { alternate: finished, child } = root.current;
      const limit = finished && exceededLimit(finished);
      if (!limit) return;
      Object.assign(finished, { child, deletions: null, flags: 0, subtreeFlags: 0 });
      reportFailure(tooDeep(`is over ${limit} levels deep, more than React can commit`));
      empty();
    },
  });
}

function tooDeep(problem: string, options?: ErrorOptions): RangeError {
  return new RangeError(
    `The tree ${problem}. If that is not meant, look for a component that renders itself. ` +
      'If it is, test a part of the tree.',
    options,
  );
}

/** Runs a read of the whole tree, and names the cause if that overflows the stack. */
export function explainingOverflow<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    const isOverflow = isError(cause) && cause.message.startsWith('Maximum call stack size');
    throw isOverflow
      ? tooDeep('or one of its props is too deep to be read whole', { cause })
      : cause;
  }
}
