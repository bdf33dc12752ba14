/** Runs suites that were written for `@testing-library/user-event` 14. */
import '../../dom/adapter';
import { userEvent } from '../../dom/user/user-event';

export type { UserEventOptions as Options } from '../../dom/user/session';
export type { UserEvent } from '../../dom/user/user-event';

/** How often the pointer checks that an element does not have `pointer-events: none`. */
export enum PointerEventsCheckLevel {
  Never = 0,
  EachTarget = 1,
  EachApiCall = 2,
  EachTrigger = 4,
}

export { userEvent };
export default userEvent;
