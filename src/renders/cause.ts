/** Tells whether a component has rendered for the commit under way, and why. */
import {
  contextsOf,
  defersValue,
  hasRendered,
  hookValuesOf,
  ownUpdateOf,
  Tag,
  type Fiber,
} from '../renderer/fiber';
import type { Props } from '../renderer/host-node';
import { originalOf } from '../renderer/substitute';
import { typeName } from '../tree/component-type';

/** A prop or a context whose value is not the one of the render before. */
export interface Change {
  readonly name: string;
  readonly before: unknown;
  readonly after: unknown;
}

export interface Cause {
  readonly phase: 'mount' | 'update';
  readonly props: readonly Change[];
  readonly contexts: readonly Change[];
  readonly state: boolean;
}

const MOUNT: Cause = { phase: 'mount', props: [], contexts: [], state: false };

/** A `memo` with a fiber of its own is not among them: the component inside renders for it. */
const COMPONENTS = new Set<number>([Tag.Function, Tag.Class, Tag.ForwardRef, Tag.SimpleMemo]);

export function isComponent({ tag }: Fiber): boolean {
  return COMPONENTS.has(tag);
}

/** None for a fiber that is no component, or that React has passed over. */
export function causeOf(fiber: Fiber): Cause | undefined {
  if (!isComponent(fiber) || !hasRendered(fiber)) return undefined;
  const original = originalOf(fiber);
  if (original?.newRun) return causeOfRun(fiber, original.newRun());
  const before = fiber.alternate;
  if (!before) return MOUNT;

  const props = changedProps(before.memoizedProps as Props, fiber.memoizedProps as Props);
  // Only React 19 has the ref among the props.
  if (before.ref !== fiber.ref && !props.some(({ name }) => name === 'ref')) {
    props.push({ name: 'ref', before: before.ref, after: fiber.ref });
  }
  // React does not know that a stub stands for a `memo`, which it would have passed over.
  if (original?.tag === Tag.Memo && props.length === 0) return undefined;

  const contexts = changedContexts(before, fiber);
  const state = hasNewState(before, fiber, props.length > 0, contexts.length > 0);
  return { phase: 'update', props, contexts, state };
}

/** An async component runs again for other props, or for a refresh, which counts as its state. */
function causeOfRun(fiber: Fiber, run?: { replaces: Props | undefined }): Cause | undefined {
  if (!run?.replaces) return run && MOUNT;
  const props = changedProps(run.replaces, fiber.memoizedProps as Props);
  return { phase: 'update', props, contexts: [], state: props.length === 0 };
}

function changedProps(before: Props, after: Props): Change[] {
  // React 18 has getters that warn for `key` and `ref`. They are not enumerable, so copies lack them.
  const [old, now] = [{ ...before }, { ...after }];
  return Object.keys({ ...now, ...old })
    .filter((name) => !Object.is(old[name], now[name]))
    .map((name) => ({ name, before: old[name], after: now[name] }));
}

function changedContexts(before: Fiber, after: Fiber): Change[] {
  const old = contextsOf(before);
  return [...contextsOf(after)]
    .filter(([context, value]) => old.has(context) && !Object.is(old.get(context), value))
    .map(([context, value]) => ({
      name: typeName(context).replace(/\.Provider$/, ''),
      before: old.get(context),
      after: value,
    }));
}

function hasNewState(before: Fiber, after: Fiber, byProps: boolean, byContext: boolean): boolean {
  // Its parent did not render it, so the cause is its own, whatever that was.
  if (before.memoizedProps === after.memoizedProps && !byContext) return true;

  const update = ownUpdateOf(after);
  const hasAsked = update === 'done' && !byContext;
  if (after.tag === Tag.Class) {
    // `getDerivedStateFromProps` makes a new object at each render, so the entries count.
    const changes = changedProps(before.memoizedState as Props, after.memoizedState as Props);
    return hasAsked || changes.length > 0;
  }

  const differs = (kind: 'state' | 'store'): boolean => {
    const old = hookValuesOf(before, kind);
    return hookValuesOf(after, kind).some((value, index) => !Object.is(value, old[index]));
  };
  // `useOptimistic([])` has a new value at each render. That is no cause, only a result.
  const mayCount = update !== 'none' || byProps || byContext;
  return differs('store') || (mayCount && differs('state')) || (hasAsked && defersValue(after));
}
