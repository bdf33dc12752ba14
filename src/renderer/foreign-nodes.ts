/** Another renderer's nodes, such as React DOM's, are read through host nodes that are views of them. */
import { sharedState } from '../environment/shared-state';
import type { HostChild, Platform } from './host-node';

export interface Viewer {
  /** Whether a value that a test passed is one of those nodes. */
  readonly recognizes: (value: object) => boolean;
  /** The one view of a node. */
  readonly view: (node: object) => HostChild;
  /** For a root that somebody else has made in this container. None if that is no node of a page. */
  readonly guestPlatform?: (container: object) => Platform | undefined;
}

const state = sharedState('viewer', () => ({ viewer: null as Viewer | null }));

export function viewForeignNodes(viewer: Viewer): void {
  state.viewer = viewer;
}

/** The view of a value, if it is a node of the other renderer. */
export function foreignHost(value: unknown): HostChild | undefined {
  const isNode = typeof value === 'object' && value !== null && state.viewer?.recognizes(value);
  return isNode ? state.viewer?.view(value) : undefined;
}

/** The host node for what a fiber holds, whichever renderer made it. */
export function hostOfInstance<Host extends HostChild>(instance: unknown): Host {
  const isOwn = !state.viewer || 'isText' in (instance as object);
  return (isOwn ? instance : state.viewer?.view(instance as object)) as Host;
}

export function guestPlatformOf(container: object): Platform | undefined {
  return state.viewer?.guestPlatform?.(container);
}
