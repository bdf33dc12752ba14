/** Every use of React's private fields. Each is checked, so a React that moves one fails by name. */
import * as React from 'react';

import { reactDom } from './libraries';
import type { Props } from './nodes';

export const IS_REACT_18 = React.version.startsWith('18.');

export interface Fiber {
  readonly tag: number;
  readonly key: string | null;
  readonly elementType: unknown;
  readonly type: unknown;
  readonly ref: unknown;
  readonly stateNode: unknown;
  readonly memoizedProps: Props;
  readonly pendingProps: Props;
  readonly return: Fiber | null;
  readonly child: Fiber | null;
  readonly sibling: Fiber | null;
  readonly alternate: Fiber | null;
}

export const Tag = {
  Function: 0,
  Class: 1,
  Root: 3,
  Portal: 4,
  Host: 5,
  Text: 6,
  ForwardRef: 11,
  Profiler: 12,
  Suspense: 13,
  Memo: 14,
  SimpleMemo: 15,
  Hoistable: 26,
  Singleton: 27,
} as const;

/** Bits of a root's pending work. */
export const Lane = { Sync: 2, Continuous: 8, Default: 32 } as const;

const FIBER_FIELDS = ['tag', 'elementType', 'stateNode', 'memoizedProps', 'child', 'sibling'];

function read<Value>(owner: unknown, key: string): Value {
  if (key in Object(owner)) return (owner as Record<string, Value>)[key] as Value;
  throw new Error(
    `Furrow's Enzyme adapter reads React's private \`${key}\`, which React ${React.version} lacks ` +
      'here. It needs the development build (NODE_ENV=test) of React 18.3 to 19.3, not a mock of it.',
  );
}

function write(owner: object, key: string, value: unknown): void {
  read(owner, key);
  Reflect.set(owner, key, value);
}

const SHARED = 'INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE';

function shared(): object {
  const key = IS_REACT_18 ? 'SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED' : `CLIENT_${SHARED}`;
  return read(React, `__${key}`);
}

/** Sends the hooks that `render` calls to `dispatcher`. */
export function withDispatcher<Result>(dispatcher: object, render: () => Result): Result {
  const [slot, key] = IS_REACT_18
    ? [read<object>(shared(), 'ReactCurrentDispatcher'), 'current']
    : [shared(), 'H'];
  const previous = read(slot, key);
  write(slot, key, dispatcher);
  try {
    return render();
  } finally {
    write(slot, key, previous);
  }
}

export const defaultValueOf = (context: unknown): unknown => read(context, '_currentValue');

export const defaultOfProvider = (provider: object): unknown =>
  defaultValueOf(IS_REACT_18 ? read(provider, '_context') : provider);

/** On React 18, a context may itself serve as a consumer. */
export const providerOfConsumer = (consumer: object): object =>
  read('Provider' in consumer ? consumer : read(consumer, '_context'), 'Provider');

export function fiberOfInstance(instance: unknown): Fiber {
  const fiber = read<Fiber>(instance, '_reactInternals');
  for (const field of FIBER_FIELDS) read(fiber, field);
  return fiber;
}

/** React DOM hangs these on each node under a random suffix, and takes them off at unmount. */
function attached<Value>(node: object, prefix: string): Value | undefined {
  const key = Object.keys(node).find((each) => each.startsWith(prefix));
  return key === undefined ? undefined : read(node, key);
}

export const fiberOfNode = (node: object): Fiber | undefined => attached(node, '__reactFiber$');
export const propsOfNode = (node: object): Props | undefined => attached(node, '__reactProps$');

/** The root that a fiber is in, unless it has been cut off from it. */
export function fiberRootAbove(fiber: Fiber): object | undefined {
  while (fiber.return) fiber = fiber.return;
  return fiber.tag === Tag.Root ? (fiber.stateNode as object) : undefined;
}

export function containerAbove(fiber: Fiber): object | undefined {
  const fiberRoot = fiberRootAbove(fiber);
  return fiberRoot && read(fiberRoot, 'containerInfo');
}

export const fiberRootOf = (root: object): object => read(root, '_internalRoot');
export const topFiberOf = (fiberRoot: object): Fiber => read(fiberRoot, 'current');
export const containerOfPortal = (fiber: Fiber): unknown => read(fiber.stateNode, 'containerInfo');

/** React 18 only: the root that `ReactDOM.render` makes, without that function's warning. */
export function makeLegacy(fiberRoot: object): void {
  const CONCURRENT_MODE = 1;
  const top = topFiberOf(fiberRoot);
  write(fiberRoot, 'tag', 0);
  write(top, 'mode', read<number>(top, 'mode') & ~CONCURRENT_MODE);
}

/** React 18 only: has each `act` run `task` with the work that it queues. */
export function addToEachAct(task: () => void): void {
  const KEY = 'isBatchingLegacy';
  const state = read<object>(shared(), 'ReactCurrentActQueue');
  if (Object.getOwnPropertyDescriptor(state, KEY)?.get) return;
  let isInAct = read<boolean>(state, KEY);
  Object.defineProperty(state, KEY, {
    get: () => isInAct,
    set(next: boolean) {
      if (next && !isInAct) read<unknown[] | null>(state, 'current')?.push(() => (task(), null));
      isInAct = next;
    },
  });
}

// The rest is for React 19 only.

export const pendingLanesOf = (fiberRoot: object): number => read(fiberRoot, 'pendingLanes');

/** The pending work that waits for no promise. */
export function readyLanesOf(fiberRoot: object): number {
  const waiting =
    read<number>(fiberRoot, 'suspendedLanes') & ~read<number>(fiberRoot, 'pingedLanes');
  return pendingLanesOf(fiberRoot) & ~waiting;
}

/** Tells that a root has work, and which lanes are new. By then an update is in its queue. */
export function watchLanes(fiberRoot: object, onAdded: (lanes: number) => void): void {
  let lanes = pendingLanesOf(fiberRoot);
  Object.defineProperty(fiberRoot, 'pendingLanes', {
    get: () => lanes,
    set(next: number) {
      const added = next & ~lanes;
      lanes = next;
      if (next) onAdded(added);
    },
  });
}

/** Whether React is rendering, committing, running effects or calling an event's handlers. */
export function isReactAtWork(): boolean {
  return read(shared(), 'A') !== null || read(read(reactDom(), `__DOM_${SHARED}`), 'p') !== 0;
}

export const actQueue = (): object | null => read(shared(), 'actQueue');

/** The errors that no boundary caught, which `act` is to throw. */
export const errorsForAct = (): unknown[] => read(shared(), 'thrownErrors');

/** `act` looks at its errors as soon as its callback returns, also one that returns a promise. */
export function beforeActLooksAtErrors(listener: (errors: unknown[]) => void): void {
  const errors = errorsForAct();
  Object.defineProperty(shared(), 'thrownErrors', {
    configurable: true,
    get() {
      listener(errors);
      return errors;
    },
  });
}

type Enqueue = (instance: object, ...rest: unknown[]) => void;

/** Wraps `setState` and `forceUpdate`. All of a renderer's instances share the one updater. */
export function wrapUpdater(instance: object, wrap: (enqueue: Enqueue) => Enqueue): void {
  const updater = read<object>(instance, 'updater');
  for (const key of ['enqueueSetState', 'enqueueForceUpdate']) {
    write(updater, key, wrap(read(updater, key)));
  }
}
