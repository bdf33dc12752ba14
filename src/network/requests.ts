/** The requests that are under way while the network is off. No real socket may serve one. */
import type { Undo } from '../environment/patch';
import { nodeGlobal } from '../environment/real-globals';
import { sharedState } from '../environment/shared-state';
import { blockSockets } from './block-sockets';

export interface OpenRequest {
  /** Whether it got as far as the network. */
  isRefused: boolean;
  readonly end: () => void;
}

interface Destination {
  readonly host: string;
  readonly port: number;
}

/** That of an older jsdom has no `canParse`. */
const { URL } = nodeGlobal;

const PORTS: Record<string, number> = { 'http:': 80, 'https:': 443 };

export const network = sharedState('network', () => ({
  isOn: true,
  open: new Map<OpenRequest, Destination>(),
  unblock: undefined as Undo | undefined,
}));

/** `label` is the method and the URL. */
export function refusal(label: string): string {
  return (
    `Refused ${label}: nothing mocks it, and \`network\` is off. Answer it with \`mockFetch\` or ` +
    'a library such as msw, or call `configure({ network: true })` in this file.'
  );
}

export function beginRequest(address: string): OpenRequest {
  const request: OpenRequest = {
    isRefused: false,
    end() {
      if (network.open.delete(request) && network.open.size === 0) forgetRequests();
    },
  };
  const destination = destinationOf(address);
  if (destination) {
    network.unblock ??= blockSockets(refuses);
    network.open.set(request, destination);
  }
  return request;
}

export function forgetRequests(): void {
  network.open.clear();
  network.unblock?.();
  network.unblock = undefined;
}

/** None for a URL that needs no network, such as one of `data:`. */
export function destinationOf(address: string): Destination | undefined {
  const base = (globalThis.location as Location | undefined)?.href;
  const url = URL.canParse(address) ? new URL(address) : relativeTo(base, address);
  const usualPort = url && PORTS[url.protocol];
  if (!url || !usualPort) return undefined;
  return { host: url.hostname.replace(/^\[|\]$/g, ''), port: Number(url.port || usualPort) };
}

function relativeTo(base: string | undefined, address: string): URL | undefined {
  return base && URL.canParse(address, base) ? new URL(address, base) : undefined;
}

function refuses(isMeant: (host: string, port: number) => boolean): boolean {
  const meant = [...network.open].filter(([, { host, port }]) => isMeant(host, port));
  for (const [request] of meant) request.isRefused = true;
  return meant.length > 0;
}
