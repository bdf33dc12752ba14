/** The private parts of Node: its timer objects, its sockets and its work on other threads. */
import { warnOfPart } from '../private-part';
import { NODE } from './host';
import { checkConnections, missingHandles } from './sockets';
import { missingOfThreads } from './threads';
import { missingOfTimers } from './timers';

export * from './io';
export * from './sleeps';
export * from './sockets';
export * from './threads';
export * from './timers';

/** Without any one of these, the clock could jump while work is going on. */
export function canSkipTime(): boolean {
  const missing = missingOfTimers() ?? missingHandles() ?? missingOfThreads();
  if (missing) warnOfPart(NODE, missing, '`skipIdleTime` is off, and tests keep real time.');
  return !missing;
}

/** Throws for an option that this host cannot serve. */
export function checkOptionsOnHost({ network }: { skipIdleTime: boolean; network: boolean }): void {
  if (!network) checkConnections();
}
