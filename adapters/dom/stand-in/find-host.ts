import { describeValue, isHandle, misuse, NODE, type HostChild, type HostNode } from 'furrow';

import { HOST, isStandIn } from './stand-in-of';

/** The host node of a stand-in, or of a host `Element`. */
export function findHost(value: unknown): HostChild | null {
  if (isStandIn(value)) return value[HOST];
  return isHandle(value) ? value[NODE].host : null;
}

/** `findHost`, for what is not text. */
export function findElement(value: unknown): HostNode | null {
  const host = findHost(value);
  return host && !host.isText ? host : null;
}

export function hostArgument(value: unknown, caller: string): HostChild {
  const host = findHost(value);
  if (host) return host;
  throw misuse(`\`${caller}\` expects one of Furrow's nodes, but got ${describeValue(value)}.`);
}
