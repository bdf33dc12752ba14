import { actionsOf, type UserActions } from './actions';
import { createSession, type Session, type UserEventOptions } from './session';

export interface UserEvent extends UserActions {
  /** A user whose pointer, held keys and clipboard last from one action to the next. */
  setup(options?: UserEventOptions): UserEvent;
}

function createUser(session?: Session): UserEvent {
  return { ...actionsOf(session), setup: (options) => createUser(createSession(options, session)) };
}

/** Sends the events that a browser would for a user's action, and does what they lead to. */
export const userEvent: UserEvent = createUser();
