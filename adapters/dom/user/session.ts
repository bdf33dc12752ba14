import { checkDuration } from '#core';

import { withRules } from '../rules';
import type { Devices } from './devices';
import type { UserEventOptions } from './options';
import type { Session, UserRules } from './rules';

export type { Session };

export function checkOptions(options: UserEventOptions): UserEventOptions {
  checkDuration('delay', options.delay ?? undefined);
  return options;
}

export function createSession(
  rules: UserRules,
  devices: Devices,
  options: UserEventOptions,
): Session {
  return { rules, devices, options: checkOptions(options), checked: new Set(), hasBegun: false };
}

/** The gap between two steps, in which React and ready promises run. */
export function pause(session: Session): Promise<void> | undefined {
  return session.rules.pause(session);
}

/** Does something with no gap before it. Whatever sends events goes through this, or `step`. */
export function atOnce<Result>(session: Session, action: () => Result): Result {
  session.hasBegun = true;
  return withRules(session.rules.shared, action);
}

/** One step of an action, such as a key or a move of the pointer. */
export async function step(session: Session, action: () => unknown): Promise<unknown> {
  if (session.hasBegun || session.rules.pausesFirst) await pause(session);
  return atOnce(session, action);
}
