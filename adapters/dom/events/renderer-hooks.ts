/** Where a renderer takes part in a page's events. A page knows no renderer: `adapter.ts` fills this in. */
import type { HostNode } from 'furrow';

/** Listeners that a renderer keeps outside the page's own lists. */
export interface Delegation {
  /** The node on which each of the two listens. */
  readonly at: { readonly capture: HostNode; readonly bubble: HostNode };
  readonly capture: () => void;
  readonly bubble: () => void;
}

export interface RendererHooks {
  /** Runs what sends events to `target`, and renders what follows. */
  aroundEvent(target: HostNode, action: () => void): void;
  /** `route` begins at the event's target. */
  delegationFor(route: readonly HostNode[], event: Event): Delegation | undefined;
  /** Whether such an event might reach a handler that way. */
  mayHandle(target: HostNode, type: string): boolean;
  /** A script is about to get this `input` or `textarea` for the first time. */
  onField(field: object, host: HostNode): void;
}

export const rendererHooks = {} as RendererHooks;
