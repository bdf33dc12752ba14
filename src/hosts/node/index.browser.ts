/** A browser shows nothing of its timers and its sockets. */
import { misuse } from '../../environment/call-site';

export { isWaitingForFrame as isWaitingForIo } from '../browser-frames';

/** There may always be one. */
export function hasTimerOf(): boolean {
  return true;
}

export function watchSleeps(): () => void {
  return () => {};
}

export function checkOptionsOnHost(options: { skipIdleTime: boolean; network: boolean }): void {
  if (options.skipIdleTime) {
    throw misuse(
      '`skipIdleTime` needs Node: a browser does not tell whether a test is only waiting for a ' +
        'timer. Leave it out of this project, and use `vi.useFakeTimers()` for long delays.',
    );
  }
  if (!options.network) {
    throw misuse(
      '`network: false` needs Node: it cuts requests off at the socket, which a browser does not ' +
        'show. Leave it out of this project, and call `mockFetch()`, which refuses what has no route.',
    );
  }
}
