import { checkDuration } from '#core';
import { type HostNode, passTime } from 'furrow';

import type { Devices } from './devices';
import type { UserEventOptions } from './options';

/** One action of one user. */
export interface Session {
  readonly devices: Devices;
  readonly options: UserEventOptions;
  /** The elements whose `pointer-events` need not be read again. */
  readonly checked: Set<HostNode>;
  hasBegun: boolean;
}

export function checkOptions(options: UserEventOptions): UserEventOptions {
  checkDuration('delay', options.delay ?? undefined);
  return options;
}

export function createSession(devices: Devices, options: UserEventOptions): Session {
  return { devices, options: checkOptions(options), checked: new Set(), hasBegun: false };
}

/** The gap between two steps, in which React and ready promises run. */
export function pause({ options }: Session): Promise<void> {
  return passTime(options.delay ?? 0, options.advanceTimers);
}

/** One step of an action, such as a key or a move of the pointer. */
export async function step(session: Session, action: () => unknown): Promise<unknown> {
  if (session.hasBegun) await pause(session);
  session.hasBegun = true;
  return action();
}
