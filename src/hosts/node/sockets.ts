/** The native handle under a socket. */
import type { Socket } from 'node:net';

import { patch, type Undo } from '../../environment/patch';
import { nodeGlobal } from '../../environment/real-globals';

interface TcpHandle {
  /** Under TLS, the connection itself. */
  _parent?: TcpHandle;
  getpeername(into: { port?: number }): number;
}

interface TcpClass {
  new (): TcpHandle;
  prototype: TcpHandle;
}

let tcp: TcpClass | undefined;

function tcpClass(): TcpClass {
  const process = nodeGlobal.process as unknown as { binding(name: string): { TCP: TcpClass } };
  return (tcp ??= process.binding('tcp_wrap').TCP);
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
