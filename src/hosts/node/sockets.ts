/** The open sockets, and the native handle under each. */
import type { Socket } from 'node:net';

import { patch, type Undo } from '../../environment/patch';
import { nodeGlobal } from '../../environment/real-globals';
import { firstMissing, missingPart, underSymbol } from '../private-part';
import { NODE } from './host';

interface TcpHandle {
  /** Under TLS, the connection itself. */
  _parent?: TcpHandle;
  getpeername(into: { port?: number }): number;
}

interface TcpClass {
  new (): TcpHandle;
  prototype: TcpHandle;
}

interface Process {
  binding?(name: string): { TCP?: TcpClass };
  _getActiveHandles?(): (Socket & { fd?: number })[];
}

const process = nodeGlobal.process as Process;

/** Unlike the public `getActiveResourcesInfo`, this gives the sockets themselves. */
export function activeHandles(): (Socket & { fd?: number })[] | undefined {
  return process._getActiveHandles?.();
}

export function missingHandles(): string | undefined {
  return activeHandles() ? undefined : '`process._getActiveHandles`';
}

/** Node lists one as a pipe, like the runner's own channel and the standard streams, which have `fd`. */
export function hasUnixSocket(): boolean {
  return (activeHandles() ?? []).some(
    ({ connecting, fd }) => connecting !== undefined && fd === undefined,
  );
}

export function isServerEnd(socket: Socket): boolean {
  return Boolean(Reflect.get(socket, 'server'));
}

/** `fetch` marks its sockets, and lists one among the active handles only during a request. */
export function hasHttpRequest(socket: Socket): boolean {
  return (
    underSymbol(socket, 'parser') !== undefined || Boolean(Reflect.get(socket, '_httpMessage'))
  );
}

let tcp: TcpClass | undefined;

function findTcpClass(): TcpClass | undefined {
  try {
    return process.binding?.('tcp_wrap').TCP;
  } catch {
    return undefined;
  }
}

function tcpClass(): TcpClass {
  if (tcp) return tcp;
  const found = findTcpClass();
  if (!found || firstMissing(found.prototype, ['connect', 'connect6', 'getpeername'])) {
    throw missingPart(
      NODE,
      'the handle of a TCP socket',
      '`network: false` could stop no request.',
    );
  }
  return (tcp = found);
}

/** Throws unless `interceptConnections` will work. */
export function checkConnections(): void {
  tcpClass();
}

/** Fails each real connection for which `isRefused` holds, before anything is sent. */
export function interceptConnections(isRefused: (address: string, port: number) => boolean): Undo {
  const errors = nodeGlobal.process.getBuiltinModule('util').getSystemErrorMap();
  const [denied] = [...errors].find(([, [name]]) => name === 'EACCES') ?? [-1];
  const undos = ['connect', 'connect6'].map((name) =>
    patch(tcpClass().prototype, name, {
      apply: (connect, handle, args: [request: unknown, address: string, port: number]) =>
        isRefused(args[1], args[2]) ? denied : Reflect.apply(connect, handle, args),
    }),
  );
  return () => undos.forEach((undo) => undo());
}

/** The port that a socket is truly connected to. A mock's socket only says that it has one. */
export function peerPortOf(socket: Socket): number | undefined {
  const own = Reflect.get(socket, '_handle') as TcpHandle | null;
  const handle = own?._parent ?? own;
  const peer: { port?: number } = {};
  if (handle instanceof tcpClass()) tcpClass().prototype.getpeername.call(handle, peer);
  return peer.port;
}
