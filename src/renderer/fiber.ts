import { hostOfInstance } from './foreign-nodes';
import type { HostNode } from './host-node';

/** The fields of a React fiber that Furrow reads. They are React's private data, and may change. */
export interface Fiber {
  readonly tag: number;
  readonly key: string | null;
  /** The type as written in JSX. */
  readonly elementType: unknown;
  /** The type with `lazy`, and the simplest kind of `memo`, taken off. */
  readonly type: unknown;
  readonly ref: unknown;
  readonly index: number;
  readonly mode: number;
  readonly stateNode: unknown;
  readonly memoizedProps: unknown;
  /** The props of the render that is under way. */
  readonly pendingProps: unknown;
  /** The component whose render made this element. */
  readonly _debugOwner?: Fiber | null;
  /** The names of the hooks that it calls. */
  readonly _debugHookTypes?: readonly string[] | null;
  readonly memoizedState: unknown;
  readonly dependencies: { readonly firstContext: ContextRead | null } | null;
  readonly flags: number;
  /** A bit for each kind of update that waits on this very fiber. */
  readonly lanes: number;
  readonly return: Fiber | null;
  readonly child: Fiber | null;
  readonly sibling: Fiber | null;
  readonly alternate: Fiber | null;
}

export interface FiberRoot {
  current: Fiber;
  readonly containerInfo: HostNode;
  /** A bit for each kind of update that is still to be rendered. */
  readonly pendingLanes: number;
  /** Those of them that wait for a promise. */
  readonly suspendedLanes: number;
}

interface ContextRead {
  readonly context: object;
  readonly memoizedValue: unknown;
  readonly next: ContextRead | null;
}

interface Hook {
  readonly memoizedState: unknown;
  readonly queue: object | null;
  readonly next: Hook | null;
}

/** React's work tags. They are the same from 18.3 to 19.3. */
export const Tag = {
  Function: 0,
  Class: 1,
  /** On React 18, a function component before its first render. */
  Indeterminate: 2,
  Root: 3,
  Portal: 4,
  Host: 5,
  Text: 6,
  Fragment: 7,
  ForwardRef: 11,
  Suspense: 13,
  Memo: 14,
  SimpleMemo: 15,
  Lazy: 16,
  Offscreen: 22,
  /** React DOM 19: a `title`, `meta`, `link` or `style` that goes to the head. */
  Hoistable: 26,
  /** React DOM 19: the `html`, `head` or `body`. */
  Singleton: 27,
} as const;

/** Whether the fiber is of a host element, such as a `div` or a `View`. */
export function isHost({ tag }: Fiber): boolean {
  return tag === Tag.Host || tag === Tag.Hoistable || tag === Tag.Singleton;
}

/** The node of a host element's fiber. A style sheet that React DOM shares between them has none. */
export function hostOf(fiber: Fiber): HostNode | null {
  return isHost(fiber) && fiber.stateNode ? hostOfInstance(fiber.stateNode) : null;
}

/** React DOM makes no fiber for an element's only text, nor for any in a hoisted one. This gives them. */
export function loneTextOf(fiber: Fiber): string[] {
  if (fiber.child || !isHost(fiber)) return [];
  const { children } = fiber.memoizedProps as { children?: unknown };
  return [children]
    .flat(fiber.tag === Tag.Hoistable ? 2 : 0)
    .filter((child) => /^(string|number|bigint)$/.test(typeof child) && child !== '')
    .map(String);
}

/** The types of the host elements at and above a fiber, innermost first. They may have no nodes yet. */
export function typesAbove(start: object | null): string[] {
  const types: string[] = [];
  for (let fiber = start as Fiber | null; fiber && fiber.tag !== Tag.Portal; fiber = fiber.return) {
    if (isHost(fiber)) types.push(fiber.type as string);
  }
  return types;
}

/** The root that a fiber is in, unless it has been cut off from it. */
export function fiberRootOf(fiber: Fiber): FiberRoot | null {
  while (fiber.return) fiber = fiber.return;
  return fiber.tag === Tag.Root ? (fiber.stateNode as FiberRoot) : null;
}

/**
 * For a root that will never render again. A test may hold its container, and its fibers still lead
 * to the last element and to what was deleted.
 */
export function forgetTree(root: FiberRoot): void {
  Object.assign(root.current, { deletions: null });
  Object.assign(root.current.alternate ?? {}, { memoizedState: null, updateQueue: null });
}

/**
 * Visits the descendants of `start` in order, without recursion. Return `false` to skip what is
 * inside a fiber. It never climbs: below a bail-out, `return` may point into the older tree.
 */
export function walkFibers(start: Fiber, visit: (fiber: Fiber) => boolean): void {
  const resume: Fiber[] = [];
  let fiber: Fiber | null | undefined = start.child;
  while (fiber) {
    if (visit(fiber) && fiber.child) {
      if (fiber.sibling) resume.push(fiber.sibling);
      fiber = fiber.child;
    } else {
      fiber = fiber.sibling ?? resume.pop();
    }
  }
}

/** The outermost host nodes below a fiber. */
export function topHostsBelow(start: Fiber): HostNode[] {
  const hosts: HostNode[] = [];
  walkFibers(start, (fiber) => {
    const host = hostOf(fiber);
    if (host) hosts.push(host);
    return !host;
  });
  return hosts;
}

/** One of the two fibers of a class component. */
export function fiberOfInstance(instance: object): Fiber {
  return Reflect.get(instance, '_reactInternals') as Fiber;
}

/** Whether a root has an update that React could render now. */
export function hasWorkToDo({ pendingLanes, suspendedLanes }: FiberRoot): boolean {
  return (pendingLanes & ~suspendedLanes) !== 0;
}

/** Whether Suspense or Activity hides what is inside this fiber. */
export function hidesContent({ tag, memoizedState }: Fiber): boolean {
  return tag === Tag.Offscreen && memoizedState !== null;
}

// The rest holds only during a commit, while a fiber's alternate is the one that it replaces.

/** React's flag for a component that it has called, and whose output it has used. */
const PERFORMED_WORK = 1;

/** Visits the fibers that React has worked on for this commit. It shares all others with the last. */
export function walkCommitted({ current }: FiberRoot, visit: (fiber: Fiber) => void): void {
  const hasNewChildren = (fiber: Fiber): boolean => fiber.child !== fiber.alternate?.child;
  if (!hasNewChildren(current)) return;
  walkFibers(current, (fiber) => {
    visit(fiber);
    return hasNewChildren(fiber);
  });
}

export function hasRendered({ alternate, flags }: Fiber): boolean {
  return alternate === null || (flags & PERFORMED_WORK) !== 0;
}

/** Whether an update was aimed at this very fiber, by itself or by a context that it reads. */
export function ownUpdateOf({ alternate, lanes }: Fiber): 'none' | 'done' | 'waiting' {
  if (!alternate?.lanes) return 'none';
  return alternate.lanes & ~lanes ? 'done' : 'waiting';
}

/** The value of each context that the fiber's last render read. */
export function contextsOf({ dependencies }: Fiber): Map<object, unknown> {
  const values = new Map<object, unknown>();
  for (let read = dependencies?.firstContext; read; read = read.next) {
    values.set(read.context, read.memoizedValue);
  }
  return values;
}

/** By a member of its queue: the hooks that are built on a reducer, and `useSyncExternalStore`. */
const HOOK_MARKS = { state: 'lastRenderedReducer', store: 'getSnapshot' };

/** The values of a function component's hooks of one kind, in order. */
export function hookValuesOf(fiber: Fiber, kind: keyof typeof HOOK_MARKS): unknown[] {
  const values: unknown[] = [];
  for (let hook = fiber.memoizedState as Hook | null; hook; hook = hook.next) {
    if (hook.queue && HOOK_MARKS[kind] in hook.queue) values.push(hook.memoizedState);
  }
  return values;
}

export function defersValue(fiber: Fiber): boolean {
  return fiber._debugHookTypes?.includes('useDeferredValue') ?? false;
}
