/** `@testing-library/react`, with Furrow's layers. Importing it registers a clean-up after each test. */
import { cleanupAfterTest, replaceGlobal } from '#core';

import { unmountAtCleanup } from './layers/render';

export * from './pure';

type Hook = (run: () => unknown) => void;

const { afterAll, afterEach, beforeAll, teardown } = globalThis as Partial<
  Record<'afterAll' | 'afterEach' | 'beforeAll' | 'teardown', Hook>
>;

if (!process.env['RTL_SKIP_AUTO_CLEANUP']) {
  (afterEach ?? teardown)?.(() => {
    unmountAtCleanup();
    return cleanupAfterTest();
  });

  // React warns of an update outside `act` only where this is set.
  let restore: (() => void) | undefined;
  beforeAll?.(() => void (restore = replaceGlobal('IS_REACT_ACT_ENVIRONMENT', true)));
  afterAll?.(() => restore?.());
}
