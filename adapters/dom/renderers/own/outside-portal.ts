import { detach } from '#core';
import { type HostNode, onCleanup } from 'furrow';

import { createNode, pagePart } from '../../stand-in/model/skeleton';

const hosts = new WeakMap<object, HostNode>();

/** The node for a portal into an object that is no stand-in. It is on screen until the test ends. */
export function outsidePortalHost(target: object): HostNode {
  const host = hosts.get(target) ?? createNode('div');
  hosts.set(target, host);
  if (!host.parent) {
    pagePart('body').insert(host);
    onCleanup(() => detach(host));
  }
  return host;
}
