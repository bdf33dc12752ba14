import type { ReactNode } from 'react';

import { perTest } from './lifetime';

/** One call of an async component, which `run` makes. */
export interface AsyncCall {
  readonly component: object;
  readonly props: object;
  readonly run: () => PromiseLike<ReactNode>;
}

export interface FrameworkHooks {
  /** Makes the call, for example inside the request that it serves. */
  aroundAsync: (call: AsyncCall) => PromiseLike<ReactNode>;
  /** An async action of any renderer has failed. React has yet to hear of it. */
  onActionError?: (error: unknown) => void;
  /** Whether an error that would fail the test is the framework's own signal, as a redirect is. */
  claimsFailure?: (error: unknown) => boolean;
}

/** Where a framework's adapter has a say, for one test. */
export const frameworkHooks = perTest('framework', (): FrameworkHooks => ({
  aroundAsync: ({ run }) => run(),
}));
