import { flush, targetOf, type Handle, type HostNode } from 'furrow';

import { currentPage, findElement } from '../page';

/** An element, a node of the page, its document or its window. */
export type ActionTarget = Handle | EventTarget;

/** The host node that an event or a user action goes to. It throws for one that is unmounted. */
export function actionTarget(subject: unknown, caller: string): HostNode {
  flush();
  const host = findElement(subject);
  if (host?.type === '#window') return host;
  return subject === globalThis ? currentPage().window : targetOf(subject, caller);
}
