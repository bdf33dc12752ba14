import * as React from 'react';

import { holdProperty } from '../../environment/hold-property';
import { watchProperty } from '../../environment/watch-property';
import { INTERNALS_KEY, reactInternals } from '../../hosts/react';
import { guardTransitionListeners, type TransitionListener } from './transition-listeners';
import { RootTag, type ActQueue, type Version } from './version';

/** The private state that React shares with its renderers. */
interface Internals {
  actQueue?: ActQueue | null;
  thrownErrors?: unknown[];
  S?: TransitionListener | null;
  H?: unknown;
  /** The renderer that is rendering. */
  A?: { getOwner?: () => object | null } | null;
  getCurrentStack?: unknown;
  /** From React 19.1. */
  recentlyCreatedOwnerStacks?: number;
}

const internals = reactInternals as Internals;
guardTransitionListeners(internals);

/** React stops capturing a stack for each new element once it has counted this many. */
const OWNER_STACK_LIMIT = 10_000;
let areOwnerStacksOff = false;

export const react19: Version = {
  isDevelopmentBuild: 'actQueue' in internals,

  get actQueue() {
    return internals.actQueue ?? null;
  },
  set actQueue(queue) {
    internals.actQueue = queue;
  },
  actSlot: [internals, 'actQueue'],
  actsAsOverdue: false,
  takeUncaughtErrors: () => internals.thrownErrors?.splice(0) ?? [],

  reactForReconciler: (onLook) => ({ ...React, [INTERNALS_KEY]: forwardInternals(onLook) }),

  adaptHostConfig: (config) => config,

  createContainer(create, container, options) {
    const { isStrictMode, identifierPrefix, onCaughtError, onUncaughtError } = options;
    const settings = [container, RootTag.Concurrent, null, isStrictMode, null, identifierPrefix];
    return create(
      ...settings,
      onUncaughtError,
      onCaughtError,
      options.onRecoverableError,
      () => {},
    );
  },

  withOwnerStacks(enabled, work) {
    const count = internals.recentlyCreatedOwnerStacks;
    if (count === undefined) return work();

    const wereOff = areOwnerStacksOff;
    areOwnerStacksOff = !enabled;
    internals.recentlyCreatedOwnerStacks = enabled ? 0 : OWNER_STACK_LIMIT;
    try {
      return work();
    } finally {
      areOwnerStacksOff = wereOff;
      internals.recentlyCreatedOwnerStacks = count;
    }
  },

  holdOwnerStacks: () => holdAtLimit(() => areOwnerStacksOff),
  stopOwnerStacks() {
    const release = holdAtLimit(() => true);
    return () => {
      release();
      // React has counted on from the limit, and would start again only after a second.
      internals.recentlyCreatedOwnerStacks &&= 0;
    };
  },

  hearRendering(listener) {
    let renderer: Internals['A'];
    const stops = [watchProperty<Internals['A']>(internals, 'A', (value) => (renderer = value))];
    renderer = internals.A;
    const look = (): void => {
      const fiber = renderer?.getOwner?.();
      if (fiber) listener(fiber);
    };
    stops.push(...SIGNS_OF_WORK.map(([owner, key]) => watchProperty(owner, key, look)));
    return () => stops.forEach((stop) => stop());
  },
};

/**
 * What a renderer touches while it has a fiber at hand. From 19.1, it sets `getCurrentStack` as it
 * leaves each one. React 19.0 only sets the hooks for a function, and looks for a class's methods.
 */
const SIGNS_OF_WORK: [owner: object, key: string][] = React.version.startsWith('19.0.')
  ? [
      [internals, 'H'],
      [React.Component.prototype, 'getSnapshotBeforeUpdate'],
      [React.Component.prototype, 'shouldComponentUpdate'],
    ]
  : [[internals, 'getCurrentStack']];

function holdAtLimit(isHeld: () => boolean): () => void {
  if (internals.recentlyCreatedOwnerStacks === undefined) return () => {};
  return holdProperty<number>(internals, 'recentlyCreatedOwnerStacks', (count) =>
    isHeld() ? OWNER_STACK_LIMIT : count,
  );
}

let transitions = 0;

/** A number that changes when a transition starts. On React 18, it never does. */
export function transitionCount(): number {
  return transitions;
}

function forwardInternals(onLook: () => void): Internals {
  let listening = false;
  const view: Internals = {
    get actQueue() {
      onLook();
      return null;
    },
    recentlyCreatedOwnerStacks: 0,
    // These two are set several times for each fiber, so they get accessors that V8 can inline.
    get H() {
      return internals.H;
    },
    set H(dispatcher) {
      internals.H = dispatcher;
    },
    get getCurrentStack() {
      return internals.getCurrentStack;
    },
    set getCurrentStack(getStack) {
      internals.getCurrentStack = getStack;
    },
    // Each renderer adds itself to a chain of listeners for transitions. The link is made here.
    get S() {
      return listening ? (internals.S ?? null) : null;
    },
    set S(listener) {
      const others = internals.S;
      listening = true;
      internals.S = (transition, action) => {
        transitions += 1;
        listener?.(transition, action);
        others?.(transition, action);
      };
    },
  };

  const shared = internals as Record<string, unknown>;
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
