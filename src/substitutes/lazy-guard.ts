/**
 * Keeps a stubbed `lazy` from loading. React also loads one before it has a fiber, to see whether
 * it is the component that stood in its place before.
 */
import { Fragment, isValidElement } from 'react';

import { divertLazy, type Lazy } from '../hosts/react';
import type { Props } from '../renderer/host-node';
import { isLazy } from './layers';

const guards = new WeakMap<Lazy, Set<() => boolean>>();

/** While `applies()` holds, `lazy` does not load. Returns the way to take the guard off. */
export function guardLazy(lazy: Lazy, applies: () => boolean): () => void {
  const checks = guards.get(lazy) ?? install(lazy);
  checks.add(applies);
  return () => checks.delete(applies);
}

/** The `lazy` components that React is about to compare, given a fiber's props. */
export function laziesAmong(props: unknown): Lazy[] {
  const elements = [(props as Props | null)?.['children']].flat(Infinity).filter(isValidElement);
  return elements.flatMap(({ type, props: own }) =>
    type === Fragment ? laziesAmong(own) : [type as unknown].filter(isLazy),
  );
}

/** With no checks left, the `lazy` behaves as it did before. */
function install(lazy: Lazy): Set<() => boolean> {
  const checks = new Set<() => boolean>();
  divertLazy(lazy, () => ([...checks].some((applies) => applies()) ? NeverLoaded : undefined));
  guards.set(lazy, checks);
  return checks;
}

/** React only compares this with the component that was there. It is never rendered. */
const NeverLoaded = (): null => null;
