import type { HostNode } from 'furrow';

/** What an `iframe` shows. */
export interface Frame {
  readonly element: HostNode;
  readonly document: HostNode;
  readonly window: HostNode;
  readonly url: string;
  readyState: DocumentReadyState;
  /** Whether the element has left the page, or shows another by now. */
  isClosed: boolean;
}
