/** What a test may be waiting for besides a timer. */
import { performance } from 'node:perf_hooks';

import { nodeGlobal } from '../environment/real-globals';
import { hasUnixSocket } from '../hosts/node';
import { isDoingIo } from '../waiting/real-io';

/** Node's names for what keeps it alive, and ours. An open socket counts: its peer may yet write. */
const RESOURCES: [kind: RegExp, label: string][] = [
  [/^(TCPSocket|UDP|Connect|GetAddrInfo|GetNameInfo|Query)/, 'a socket'],
  [/^(FSReq|FileHandle|CloseReq)/, 'a file'],
  [/^(FSEvent|StatWatcher)/, 'a file watcher'],
  [/^Process/, 'a child process'],
];

export interface Activity {
  /** Work that takes real time, such as "a socket". */
  pending: string | undefined;
  /** Whether a `setImmediate` callback is waiting for its turn. */
  hasImmediate: boolean;
  /** Whether any timer keeps the process alive. */
  hasTimer: boolean;
  /** Goes up with each message, and each end of work on another thread. */
  events: number;
}

export function readActivity(): Activity {
  const resources = nodeGlobal.process.getActiveResourcesInfo();
  const known = RESOURCES.find(([kind]) => resources.some((resource) => kind.test(resource)));
  return {
    pending:
      known?.[1] ??
      (resources.includes('PipeWrap') && hasUnixSocket() ? 'a socket' : undefined) ??
      (isDoingIo() ? 'an import or a request' : undefined),
    hasImmediate: resources.includes('Immediate'),
    hasTimer: resources.includes('Timeout'),
    events: performance.nodeTiming.uvMetricsInfo.events,
  };
}
