/** `@testing-library/react` 16 on Furrow. Importing it registers a clean-up after each test. */
import { cleanupAfterTest } from '../../../src/environment/cleanup';
import { replaceGlobal } from '../../../src/environment/replace-global';

export * from './pure';

type Hook = (run: () => unknown) => void;

const { afterAll, afterEach, beforeAll, teardown } = globalThis as Partial<
  Record<'afterAll' | 'afterEach' | 'beforeAll' | 'teardown', Hook>
>;

if (!process.env['RTL_SKIP_AUTO_CLEANUP']) {
  (afterEach ?? teardown)?.(() => cleanupAfterTest());

  // React's own `act` complains without it.
  let restore: (() => void) | undefined;
  beforeAll?.(() => void (restore = replaceGlobal('IS_REACT_ACT_ENVIRONMENT', true)));
  afterAll?.(() => restore?.());
}
