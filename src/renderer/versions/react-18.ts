import * as React from 'react';

import { watchProperty } from '../../environment/watch-property';
import { INTERNALS_KEY, reactInternals } from '../../hosts/react';
import { fiberRootOf, Tag, type Fiber } from '../fiber';
import { refuseNewHooks, type DispatcherSlot } from './canary-hooks';
import { RootTag, type ActQueue, type FiberRootOptions, type Version } from './version';

/** The private state that React shares with its renderers. */
interface Internals {
  ReactCurrentDispatcher: DispatcherSlot;
  ReactCurrentOwner: { current: Fiber | null };
  ReactCurrentActQueue?: { current: ActQueue | null; isBatchingLegacy: boolean };
}

const internals = reactInternals as Internals;
const actState = internals.ReactCurrentActQueue ?? { current: null, isBatchingLegacy: false };

export const react18: Version = {
  isDevelopmentBuild: 'ReactCurrentActQueue' in internals,

  get actQueue() {
    return actState.current;
  },
  set actQueue(queue) {
    actState.current = queue;
  },
  actSlot: [actState, 'current'],
  actsAsOverdue: true,
  takeUncaughtErrors: () => [],

  reactForReconciler(onLook) {
    const ReactCurrentActQueue = {
      get current(): null {
        onLook();
        return null;
      },
      get isBatchingLegacy(): boolean {
        return actState.isBatchingLegacy;
      },
    };
    const canary = 'use' in React && {
      ReactCurrentDispatcher: refuseNewHooks(internals.ReactCurrentDispatcher),
    };
    return { ...React, [INTERNALS_KEY]: { ...internals, ReactCurrentActQueue, ...canary } };
  },

  adaptHostConfig: (config) => ({
    ...config,
    // React 19 put a lane in front of all the others.
    getCurrentEventPriority: (): number => config.resolveUpdatePriority() >> 1,
    prepareUpdate: (): boolean => true,
    commitUpdate: (node: never, _payload: true, ...rest: never[]): void =>
      config.commitUpdate(node, ...rest),
    showErrorDialog,
  }),

  createContainer(create, container, options) {
    const { isStrictMode, identifierPrefix, onCaughtError, onUncaughtError } = options;
    const tag = options.isLegacy ? RootTag.Legacy : RootTag.Concurrent;
    const settings = [container, tag, null, isStrictMode, null, identifierPrefix];
    const root = create(...settings, options.onRecoverableError, null);
    return Object.assign(root, { onCaughtError, onUncaughtError });
  },

  withOwnerStacks: (_enabled, work) => work(),
  holdOwnerStacks: () => () => {},
  stopOwnerStacks: () => () => {},

  hearRendering: (listener) =>
    watchProperty<Fiber | null>(internals.ReactCurrentOwner, 'current', (fiber) => {
      if (fiber) listener(fiber);
    }),
};

/**
 * Gives React 18 the error callbacks of React 19, and returns whether React should log the error.
 * The build makes the reconciler call it: see `scripts/build/reconcilers.ts`.
 */
function showErrorDialog(boundary: Fiber, info: { value: unknown; stack: string | null }): boolean {
  const root = fiberRootOf(boundary) as Partial<FiberRootOptions> | null;
  const handler = boundary.tag === Tag.Root ? root?.onUncaughtError : root?.onCaughtError;
  handler?.(info.value, { componentStack: info.stack ?? '' });
  return !handler;
}
