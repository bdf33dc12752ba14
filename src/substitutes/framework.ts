/** What a framework's provider needs of the root that it is in, whoever made that root. */
import type { Component } from 'react';

import { fiberOfInstance, fiberRootOf, type FiberRoot } from '../renderer/fiber';
import { followRoot } from '../renderer/foreign-guest';
import { Substitutes } from './substitutes';

interface CatchingRoot {
  onCaughtError?: (error: unknown, info: { errorBoundary?: Component | null }) => void;
}

function rootOf(instance: Component): FiberRoot {
  return fiberRootOf(fiberOfInstance(instance)) as FiberRoot;
}

/**
 * Has async components run in the root of a class component, and gives the way to refresh them.
 * Call it in the component's first render, before its children mount.
 */
export function serveAsyncComponents(instance: Component): () => void {
  const root = rootOf(instance);
  followRoot(root);
  const substitutes = Substitutes.of(root) ?? new Substitutes(root, {}, undefined);
  return () => substitutes.refresh();
}

/**
 * Offers `claim` each error that a class component, or a boundary below it, catches. React does not
 * log one that is claimed. React 18 has no such hook, and logs them all.
 */
export function claimCaughtErrors(instance: Component, claim: (error: unknown) => boolean): void {
  const root = rootOf(instance) as CatchingRoot;
  const { onCaughtError } = root;
  if (!onCaughtError) return;
  root.onCaughtError = (error, info) => {
    const isOwn = info.errorBoundary && isWithin(info.errorBoundary, instance);
    if (!isOwn || !claim(error)) onCaughtError(error, info);
  };
}

function isWithin(inner: Component, outer: Component): boolean {
  let fiber = fiberOfInstance(inner);
  while (fiber.stateNode !== outer && fiber.return) fiber = fiber.return;
  return fiber.stateNode === outer;
}
