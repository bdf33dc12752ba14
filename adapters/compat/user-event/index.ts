/** Runs suites that were written for `@testing-library/user-event` 14. */
import '../../dom/adapter';
import { userEvent } from './api';

export type { KeyboardKey as keyboardKey, PointerKey as pointerKey } from '../../dom/user/options';
export { PointerEventsCheckLevel } from '../../dom/user/reach';
export type { Options, UserEvent } from './types';
export { userEvent };

export default userEvent;
