/** The private state that React shares with its renderers, in both of its layouts. */
import * as React from 'react';

import { finishAtCleanup } from './open-actions';
import { isReact18 } from './react-line';

export type ActQueue = (() => null)[];

type TransitionListener = (transition: unknown, action: unknown) => void;

interface Internals {
  /** React 18. */
  ReactCurrentActQueue?: { current: ActQueue | null };
  /** React 19. */
  actQueue?: ActQueue | null;
  S?: TransitionListener | null;
  /** React 19.1. */
  recentlyCreatedOwnerStacks?: number;
}

const KEY = isReact18
  ? '__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED'
  : '__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE';

const internals = (React as unknown as Record<string, Internals | undefined>)[KEY] ?? {};

/** Only a development build of React has `act`. */
export const isDevelopmentBuild = 'actQueue' in internals || 'ReactCurrentActQueue' in internals;

/** The queue of React's open `act` call, if there is one. */
export function openActQueue(): ActQueue | null {
  return internals.actQueue ?? internals.ReactCurrentActQueue?.current ?? null;
}

export function closeActQueue(): void {
  if (internals.ReactCurrentActQueue) internals.ReactCurrentActQueue.current = null;
  else internals.actQueue = null;
}

/** React stops capturing a stack for each new element once it has counted this many. */
const OWNER_STACK_LIMIT = 10_000;

/** Runs `work` with owner stacks on or off, and leaves React's count as other renderers had it. */
export function withOwnerStacks<Result>(enabled: boolean, work: () => Result): Result {
  const count = internals.recentlyCreatedOwnerStacks;
  if (count === undefined) return work();

  internals.recentlyCreatedOwnerStacks = enabled ? 0 : OWNER_STACK_LIMIT;
  try {
    return work();
  } finally {
    internals.recentlyCreatedOwnerStacks = count;
  }
}

/**
 * React as the reconciler sees it: the same, except that no `act` is ever open. All work then comes
 * to Furrow's scheduler, where a leaked `act` cannot hold it back.
 */
export function reactForReconciler(): object {
  const view = isReact18
    ? { ...internals, ReactCurrentActQueue: { current: null, isBatchingLegacy: false } }
    : forwardInternals();
  return { ...React, [KEY]: view };
}

let transitions = 0;

/** A number that changes when a transition starts. On React 18, it never does. */
export function transitionCount(): number {
  return transitions;
}

function forwardInternals(): Internals {
  let listening = false;
  const view: Internals = {
    actQueue: null,
    recentlyCreatedOwnerStacks: 0,
    // Each renderer adds itself to a chain of listeners for transitions. The link is made here.
    get S() {
      return listening ? (internals.S ?? null) : null;
    },
    set S(listener) {
      const others = internals.S;
      listening = true;
      internals.S = (transition, action) => {
        transitions += 1;
        listener?.(transition, finishAtCleanup(action));
        others?.(transition, action);
      };
    },
  };

  const shared = internals as Record<string, unknown>;
  // The dispatcher is set several times for each component, so it gets an accessor of its own.
  Object.defineProperty(view, 'H', {
    get: () => shared['H'],
    set(value) {
      shared['H'] = value;
    },
  });
  for (const key of Object.keys(shared).filter((name) => !(name in view))) {
    Object.defineProperty(view, key, {
      get: () => shared[key],
      set(value) {
        shared[key] = value;
      },
    });
  }
  return view;
}
