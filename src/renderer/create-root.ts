import { isValidElement, type ReactElement } from 'react';

import { misuse } from '../environment/call-site';
import { describeValue } from '../environment/describe-value';
import type { Platform } from './host-node';
import { checkElement, HostRoot } from './host-root';
import { renderAfterUnmount } from './root';
import { withMockRef, type MockRef } from './mock-ref';
import { throwFromAct } from './scheduler';
import {
  instanceOf,
  type BarePlatform,
  type TestInstance,
  type TransformHiddenProps,
} from './test-instance';
import type { ErrorHandler } from './versions/version';

export interface RootOptions {
  /** The host types that may hold text. By default, any may. */
  textComponentTypes?: readonly string[] | undefined;
  /** The types that the error for misplaced text names. Defaults to `textComponentTypes`. */
  publicTextComponentTypes?: readonly string[] | undefined;
  /** Makes what a ref receives, once for each element. By default, it is the `TestInstance`. */
  createNodeMock?: MockRef | undefined;
  /** Keeps what Suspense or Activity hides in the tree, with the props that this returns. */
  transformHiddenInstanceProps?: TransformHiddenProps | undefined;
  /** Starts each ID from `useId`. */
  identifierPrefix?: string | undefined;
  isStrictMode?: boolean | undefined;
  /** Gets an error that a boundary caught, in place of React's log line. */
  onCaughtError?: ErrorHandler | undefined;
  /** Gets an error that no boundary caught. An open `act` call throws it too. */
  onUncaughtError?: ErrorHandler | undefined;
  /** Gets an error that went away when React rendered again. */
  onRecoverableError?: ErrorHandler | undefined;
}

export interface Root {
  /** Renders an element in place of the last. Call it inside `act`. */
  readonly render: (element: ReactElement) => void;
  /** Call it inside `act`. */
  readonly unmount: () => void;
  /** The instance that holds the tree. It throws after `unmount`. */
  readonly container: TestInstance;
}

/** Makes a root that renders into plain host nodes. React's `act` drives it. */
export function createRoot(options: RootOptions = {}): Root {
  checkOptions(options);
  const { createNodeMock, onUncaughtError, transformHiddenInstanceProps } = options;
  const platform: BarePlatform = {
    ...textRule(options),
    getRef: instanceOf,
    transformHiddenInstanceProps,
  };

  // Dropped at unmount, so that a root which a test still holds keeps no props alive.
  let root: HostRoot | undefined = new HostRoot(
    createNodeMock ? withMockRef(platform, createNodeMock) : platform,
    {
      ...options,
      onUncaughtError(error, errorInfo) {
        const isThrown = throwFromAct(error);
        if (onUncaughtError) onUncaughtError(error, errorInfo);
        else if (!isThrown) console.error('Uncaught error:', error, errorInfo);
      },
    },
  );

  return {
    render(element) {
      if (!root) throw renderAfterUnmount();
      checkElement('root.render', element);
      root.render(element);
    },
    unmount() {
      root?.unmount();
      root = undefined;
    },
    get container() {
      if (root) return instanceOf(root.container);
      throw new Error('Cannot access .container on unmounted test renderer. Read it beforehand.');
    },
  };
}

const EXPECTED = {
  textComponentTypes: 'an array',
  publicTextComponentTypes: 'an array',
  createNodeMock: 'a function',
  transformHiddenInstanceProps: 'a function',
  onCaughtError: 'a function',
  onUncaughtError: 'a function',
  onRecoverableError: 'a function',
} as const;

function checkOptions(options: RootOptions): void {
  if (isValidElement(options)) {
    throw misuse('`createRoot` takes options. Pass the element to `root.render`.');
  }
  for (const [name, expected] of Object.entries(EXPECTED)) {
    const value: unknown = Reflect.get(options, name);
    const isValid = expected === 'an array' ? Array.isArray(value) : typeof value === 'function';
    if (isValid || value === undefined || value === null) continue;
    throw misuse(`\`${name}\` must be ${expected}, but it is ${describeValue(value)}.`);
  }
}

/** The wording is test-renderer's, because suites that move over match on it. */
function textRule({ textComponentTypes, publicTextComponentTypes }: RootOptions): Platform {
  if (!textComponentTypes) return {};
  return {
    checkText(text, parentType) {
      if (textComponentTypes.includes(parentType)) return;
      const tags = (publicTextComponentTypes ?? textComponentTypes).map((type) => `<${type}>`);
      const allowed = new Intl.ListFormat('en-US', { type: 'disjunction' }).format(tags);
      throw new Error(
        `Invariant Violation: Text strings must be rendered within a ${allowed} component. ` +
          `Detected attempt to render "${text}" string within a <${parentType || 'ROOT'}> component.`,
      );
    },
  };
}
