/** Names the cure in the errors that Next throws when a test has no router. It loads none of Next. */
import { adviseAtOnce } from '#core';

const LACKS_ROUTER =
  /expected app router to be mounted|was called outside a request scope|static generation store missing|incrementalCache missing/;

adviseAtOnce('next', ({ message }) =>
  LACKS_ROUTER.test(message)
    ? "Next needs a router and a request here. Call `mockRouter` from 'furrow/next' in this test, " +
      'and render with `{ wrapper: router.Provider }`.'
    : undefined,
);
