/** Whether Node is waiting for the file system or for a socket. */
import type { Socket } from 'node:net';

import { nodeGlobal, realNow } from '../../environment/real-globals';
import { activeHandles, hasHttpRequest, isServerEnd } from './sockets';

/** For how many milliseconds a socket counts as busy after it has sent, and after it has received. */
const BUSY_AFTER = { sending: 1000, receiving: 50 };

/** What each socket had sent and received at the last look. */
const traffic = new WeakMap<Socket, { sent: number; received: number; busyUntil: number }>();

export function isWaitingForIo(): boolean {
  const kinds = nodeGlobal.process.getActiveResourcesInfo();
  if (kinds.some((kind) => /Connect|Req/.test(kind))) return true;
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
