/** Loads the reconciler for the installed React. */
import type { ReactNode } from 'react';

import { checkReact } from '../hosts/react';
import { installedLine } from '../hosts/react-line';
import { beforeWork } from './before-work';
import type { FiberRoot } from './fiber';
import { hoistingConfig } from './hoisting';
import { hostConfig } from './host-config';
import type { HostNode } from './host-node';
import { flushWithAct, schedulerModule } from './scheduler';
import { installed } from './versions';
import type { ErrorHandler, FiberRootOptions } from './versions/version';

interface Reconciler {
  createContainer: (...args: unknown[]) => FiberRoot;
  updateContainer: (element: ReactNode, root: FiberRoot) => void;
  batchedUpdates: <Result, Argument>(
    action: (argument: Argument) => Result,
    argument: Argument,
  ) => Result;
  /** Added by the build. */
  releaseRoot: (root: FiberRoot) => void;
  /** React 19. */
  defaultOnCaughtError?: ErrorHandler;
  startHostTransition?: (...args: unknown[]) => void;
}

/** The form in which the build emits each reconciler: see `scripts/build/reconcilers.ts`. */
type ReconcilerModule = (require: (name: string) => object) => (config: object) => Reconciler;

let loaded: Reconciler | undefined;

export function reconciler(): Reconciler {
  return (loaded ??= load());
}

function load(): Reconciler {
  const line = installedLine();
  checkReact();

  // React is handed in: after `jest.resetModules()`, a late `require` would load a second one.
  const react = installed.reactForReconciler(flushWithAct);
  const path = ['.', `reconciler-${line}.cjs`].join('/');
  const link = require(path) as ReconcilerModule;
  const create = link((name) => (name === 'react' ? react : schedulerModule));

  // The reconciler makes errors that it keeps. Their stacks would hold the first test's tree.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return create({ ...installed.adaptHostConfig(hostConfig), ...hoistingConfig, beforeWork });
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

export function createFiberRoot(container: HostNode, options: FiberRootOptions): FiberRoot {
  const { createContainer, defaultOnCaughtError } = reconciler();
  return installed.createContainer(createContainer, container, {
    ...options,
    identifierPrefix: options.identifierPrefix ?? '',
    isStrictMode: options.isStrictMode ?? false,
    onCaughtError: options.onCaughtError ?? defaultOnCaughtError,
    onRecoverableError: options.onRecoverableError ?? ((error) => console.error(error)),
  }) as FiberRoot;
}

/**
 * Runs `action(payload)` as a transition of this node, the way React DOM runs a form's action. Until
 * it ends, `useFormStatus` below the node gives `status`. Then the platform gets `onActionReset`.
 * With no action, only the status shows. React 18 has no such actions, and does nothing.
 */
export function startHostAction<Payload>(
  node: HostNode,
  status: object,
  action: ((payload: Payload) => unknown) | null,
  payload: Payload,
): void {
  reconciler().startHostTransition?.(node.fiber, status, action, payload);
}
