/**
 * React 19 puts off every render. So each root is watched, and an update that comes outside a batch
 * is rendered there and then. The batches are React 17's: React's own work, its event handlers,
 * `unstable_batchedUpdates`, and the callback of `act` up to its first `await`.
 */
import { reactDom } from '../libraries';
import * as fields from '../private-fields';
import { allowAct, excuseEvent, isInAct } from './act-flag';
import { acted, type Timing } from './timing';

const { Lane } = fields;
const URGENT = Lane.Sync | Lane.Continuous | Lane.Default;

/** Past this many renders in a row, React's own guard against endless loops takes over. */
const MAX_ROUNDS = 60;

/** A test may dispatch these on a real node. React renders only in a microtask after each. */
const EVENTS =
  'click dblclick mousedown mouseup mouseover mouseout keydown keyup keypress input change submit focusin focusout'.split(
    ' ',
  );

/** For each root, a way to have it render its pending work. */
const nudges = new WeakMap<object, () => void>();
const updatedRoots = new Set<object>();
/** The queues of the `act` calls whose callbacks have returned. */
const pastCallback = new WeakSet<object>();
let openBatches = 0;
let isInstalled = false;

const isInActCallback = (): boolean => isInAct() && !pastCallback.has(fields.actQueue() ?? {});

const isBatching = (): boolean => openBatches > 0 || fields.isReactAtWork() || isInActCallback();

function inBatch<Result>(work: () => Result): Result {
  openBatches += 1;
  try {
    return work();
  } finally {
    openBatches -= 1;
  }
}

const nudge = (roots: object[]): void => roots.forEach((root) => nudges.get(root)?.());

/** Returns whether there were any. */
function renderUrgentUpdates(): boolean {
  const due = [...updatedRoots].filter((root) => fields.readyLanesOf(root) & URGENT);
  if (due.length > 0) reactDom().flushSync(() => nudge(due));
  return due.length > 0;
}

/** Inside a test's own `act`, ours renders nothing at its end. So the rendering is done in it. */
function force<Result>(work: () => Result): Result {
  return inBatch(() =>
    acted(() => {
      const result = reactDom().flushSync(work);
      for (let round = 0; round < MAX_ROUNDS && renderUrgentUpdates();) round += 1;
      const errors = fields.errorsForAct().splice(0);
      if (errors.length > 0) throw errors[0];
      return result;
    }),
  );
}

const batch = <Result>(work: () => Result): Result => (isBatching() ? work() : force(work));

/** This also ends React's 300 ms wait before it replaces a fallback. */
function catchUp(): void {
  if (updatedRoots.size === 0 || isBatching()) return;
  const due = [...updatedRoots].filter(fields.pendingLanesOf);
  try {
    if (due.length > 0) force(() => nudge(due));
  } finally {
    updatedRoots.clear();
  }
}

/**
 * A store tells its subscribers one by one. To render between two would show a child the new state
 * with its old props, so a store's updates, which are in the sync lane, wait for the next read.
 */
function onUpdate(fiberRoot: object, lanes: number): void {
  updatedRoots.add(fiberRoot);
  if (window.event && fields.isReactAtWork()) excuseEvent(window.event);
  if (lanes & (window.event ? URGENT : Lane.Default)) catchUp();
}

function onActCallbackEnd(errors: unknown[]): void {
  if (openBatches > 0 || !isInActCallback() || fields.isReactAtWork()) return;
  pastCallback.add(fields.actQueue() ?? {});
  if (errors.length > 0) return;
  try {
    catchUp();
  } catch (error) {
    errors.push(error);
  }
}

/** React 19's does nothing, and stores of the time count on it. They take it as they load. */
export function restoreBatchedUpdates(): void {
  const batchedUpdates = (work: (argument: unknown) => unknown, argument: unknown): unknown => {
    const result = inBatch(() => work(argument));
    catchUp();
    return result;
  };
  try {
    Reflect.set(reactDom(), 'unstable_batchedUpdates', batchedUpdates);
  } catch {
    // The project has no React DOM, which `mount` will say.
  }
}

export const timing19: Timing = {
  adopt(root, element, container) {
    const fiberRoot = fields.fiberRootOf(root);
    const unmount = root.unmount.bind(root);
    root.unmount = () => {
      nudges.delete(fiberRoot);
      unmount();
    };
    nudges.set(fiberRoot, () => root.render(element));
    fields.watchLanes(fiberRoot, (lanes) => onUpdate(fiberRoot, lanes));
    for (const type of EVENTS) container.addEventListener(type, catchUp);
  },

  onMount(instance) {
    if (isInstalled) return;
    isInstalled = true;
    fields.beforeActLooksAtErrors(onActCallbackEnd);
    // React 17 never asked that a class be updated in `act`.
    fields.wrapUpdater(instance, (enqueue) => (target, ...rest) => {
      const isOurs = nudges.has(fields.fiberRootAbove(fields.fiberOfInstance(target)) ?? {});
      if (isOurs) batch(() => enqueue(target, ...rest));
      else enqueue(target, ...rest);
    });
  },

  batch,
  force(work) {
    allowAct();
    if (fields.isReactAtWork()) work();
    else force(work);
  },
  catchUp,
};
