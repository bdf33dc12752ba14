/** For `npm run compare:axe`. Once in each test, after its first user action, axe must agree with jsdom. */
import userEvent from '@testing-library/user-event';

import { expectAxeToAgree } from './axe-on-jsdom';

let isCompared = false;
beforeEach(() => {
  isCompared = false;
});

const { setup } = userEvent;
Object.assign(userEvent, {
  setup(...options: Parameters<typeof setup>) {
    const user = setup(...options);
    return new Proxy({} as typeof user, {
      get:
        (_, action: string) =>
        async (...args: unknown[]) => {
          const result = await Reflect.get(user, action)(...args);
          // axe waits on timers of its own.
          if (isCompared || 'clock' in setTimeout) return result;
          isCompared = true;
          await expectAxeToAgree();
          return result;
        },
    });
  },
});
