/** Loads the reconciler for the installed React, and evens out what differs between the lines. */
import type { ReactNode } from 'react';

import { fiberRootOf, Tag, type Fiber, type FiberRoot } from './fiber';
import { hostConfig } from './host-config';
import type { HostNode } from './host-node';
import { isDevelopmentBuild, reactForReconciler } from './react-internals';
import { installedLine, isReact18 } from './react-line';
import { schedulerModule } from './scheduler';

export type ErrorHandler = (error: unknown, errorInfo: { componentStack: string }) => void;

export interface FiberRootOptions {
  identifierPrefix?: string | undefined;
  isStrictMode?: boolean | undefined;
  onCaughtError?: ErrorHandler | undefined;
  onUncaughtError: ErrorHandler;
  onRecoverableError?: ErrorHandler | undefined;
}

interface Reconciler {
  createContainer: (...args: unknown[]) => FiberRoot;
  updateContainer: (element: ReactNode, root: FiberRoot) => void;
  /** React 19. */
  defaultOnCaughtError?: ErrorHandler;
  startHostTransition?: (...args: unknown[]) => void;
}

/** The form in which the build emits each reconciler: see `scripts/build/reconcilers.ts`. */
type ReconcilerModule = (require: (name: string) => object) => (config: object) => Reconciler;

const CONCURRENT_ROOT = 1;

let loaded: Reconciler | undefined;

export function reconciler(): Reconciler {
  return (loaded ??= load());
}

function load(): Reconciler {
  const line = installedLine();
  if (!isDevelopmentBuild) {
    throw new Error(
      "Furrow needs React's development build, but NODE_ENV was `production` when React loaded. " +
        'Run the tests with NODE_ENV=test.',
    );
  }

  // React is handed in: after `jest.resetModules()`, a late `require` would load a second one.
  const react = reactForReconciler();
  const path = ['.', `reconciler-${line}.cjs`].join('/');
  const link = require(path) as ReconcilerModule;
  const create = link((name) => (name === 'react' ? react : schedulerModule));
  return create({ ...hostConfig, showErrorDialog });
}

export function createFiberRoot(container: HostNode, options: FiberRootOptions): FiberRoot {
  const { createContainer, defaultOnCaughtError } = reconciler();
  const { identifierPrefix = '', isStrictMode = false, onUncaughtError } = options;
  const onCaughtError = options.onCaughtError ?? defaultOnCaughtError;
  const onRecoverableError = options.onRecoverableError ?? ((error) => console.error(error));
  const common = [container, CONCURRENT_ROOT, null, isStrictMode, null, identifierPrefix];

  if (isReact18) {
    const root = createContainer(...common, onRecoverableError, null);
    return Object.assign(root, { onCaughtError, onUncaughtError });
  }
  return createContainer(...common, onUncaughtError, onCaughtError, onRecoverableError, () => {});
}

/** Gives React 18 the error callbacks of React 19. Returns whether React should log the error. */
function showErrorDialog(boundary: Fiber, info: { value: unknown; stack: string | null }): boolean {
  const root = fiberRootOf(boundary) as Partial<FiberRootOptions> | null;
  const handler = boundary.tag === Tag.Root ? root?.onUncaughtError : root?.onCaughtError;
  handler?.(info.value, { componentStack: info.stack ?? '' });
  return !handler;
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
