/** Work that takes real time, whatever a fake clock says. A clock that ran ahead would time it out. */
import type { Socket } from 'node:net';

import { nodeGlobal, realNow } from '../environment/real-globals';
import { sharedState } from '../environment/shared-state';
import { activeHandles, hasHttpRequest, isServerEnd } from '../hosts/node';

/** For how many milliseconds a socket counts as busy after it has sent, and after it has received. */
const BUSY_AFTER = { sending: 1000, receiving: 50 };

const importDetectors = sharedState('imports', () => new Set<() => boolean>());

/** What each socket had sent and received at the last look. */
const traffic = new WeakMap<Socket, { sent: number; received: number; busyUntil: number }>();

/** Lets a runner's set-up report an `import()` that it has yet to finish. */
export function addImportDetector(detect: () => boolean): void {
  importDetectors.add(detect);
}

export function isImporting(): boolean {
  return [...importDetectors].some((detect) => detect());
}

/** Whether an import, a request to the file system or an exchange on a socket is under way. */
export function isDoingIo(): boolean {
  const { process } = nodeGlobal;
  const kinds = process.getActiveResourcesInfo();
  if (kinds.some((kind) => /Connect|Req/.test(kind)) || isImporting()) return true;
  if (!kinds.includes('TCPSocketWrap')) return false;
  return activeHandles()?.some(isBusy) ?? true;
}

function isBusy(socket: Socket): boolean {
  // Of a connection to the test's own server, it is the client's end that waits.
  if (!socket.remotePort || isServerEnd(socket)) return false;
  return hasHttpRequest(socket) || hasRecentTraffic(socket);
}

/** Other protocols do not say whether an answer is due. One that has just sent probably expects it. */
function hasRecentTraffic(socket: Socket): boolean {
  const { bytesWritten: sent, bytesRead: received } = socket;
  const last = traffic.get(socket) ?? { sent: 0, received: 0, busyUntil: 0 };
  let { busyUntil } = last;
  if (received !== last.received) busyUntil = realNow() + BUSY_AFTER.receiving;
  else if (sent !== last.sent) busyUntil = realNow() + BUSY_AFTER.sending;
  traffic.set(socket, { sent, received, busyUntil });
  return realNow() < busyUntil;
}
