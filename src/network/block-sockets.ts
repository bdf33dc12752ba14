/** The ways in which a request comes by a real socket. Each lies below every mocking library. */
import type { ClientRequest } from 'node:http';
import type { Socket } from 'node:net';

import { patch, type Undo } from '../environment/patch';
import { nodeGlobal, realNextTick } from '../environment/real-globals';
import { interceptConnections, peerPortOf } from '../hosts/node';

/** Whether a request is open for a host and a port that pass the test. If so, it is refused. */
type Refuses = (isMeant: (host: string, port: number) => boolean) => boolean;

// From outside the sandbox, where a test may have mocked the modules.
const { getBuiltinModule } = nodeGlobal.process;

export function blockSockets(refuses: Refuses): Undo {
  const { isIP } = getBuiltinModule('net');
  const refusesAddress = (address: string | undefined, port: number | undefined): boolean =>
    refuses((host, own) => own === port && (host === address || !isIP(host)));
  const refusesSocket = (socket: Socket): boolean =>
    refusesAddress(socket.remoteAddress, peerPortOf(socket));

  const undos = [
    interceptConnections(refusesAddress),
    blockLookUps(refuses),
    ...blockKeptSockets(refusesSocket),
  ];
  return () => undos.forEach((undo) => undo());
}

function blocked(): Error {
  return Object.assign(new Error('`network` is off.'), { code: 'EACCES' });
}

function blockLookUps(refuses: Refuses): Undo {
  return patch(getBuiltinModule('dns'), 'lookup', {
    apply(lookUp, receiver, args: unknown[]) {
      // That name needs no network, and the test's own servers may be looking it up.
      const isRefused = args[0] !== 'localhost' && refuses((host) => host === args[0]);
      if (!isRefused) return Reflect.apply(lookUp, receiver, args);
      return realNextTick(args.at(-1) as () => void, blocked());
    },
  });
}

/** `fetch` and `node:http` both keep a connection for the next request, even from file to file. */
function blockKeptSockets(refusesSocket: (socket: Socket) => boolean): Undo[] {
  const { subscribe, unsubscribe } = getBuiltinModule('diagnostics_channel');
  const beforeSending = (message: unknown): void => {
    const { socket } = message as { socket: Socket };
    if (refusesSocket(socket)) socket.destroy(blocked());
  };
  subscribe('undici:client:sendHeaders', beforeSending);

  return [
    () => unsubscribe('undici:client:sendHeaders', beforeSending),
    patch(getBuiltinModule('http').Agent.prototype, 'reuseSocket', {
      apply(reuse, agent, [socket, request]: [Socket, ClientRequest]) {
        Reflect.apply(reuse, agent, [socket, request]);
        if (refusesSocket(socket)) request.destroy(blocked());
      },
    }),
  ];
}
