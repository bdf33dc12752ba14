import { flush, isHandle, targetOf, type Handle, type HostNode } from 'furrow';

import { page } from '../model/page';
import { mirrorOf } from '../model/real-dom';
import { findElement } from '../stand-in/find-host';

/** An element, a ref's stand-in, the document or the window, or a node of a real DOM. */
export type ActionTarget = Handle | EventTarget;

/** The host node that an event or a user action goes to. It throws for one that is unmounted. */
export function actionTarget(subject: unknown, caller: string): HostNode {
  flush();
  if (subject === globalThis || findElement(subject) === page.window) return page.window;
  const isReal = !isHandle(subject) && !!(subject as Partial<EventTarget> | null)?.dispatchEvent;
  return isReal ? mirrorOf(subject as object) : targetOf(subject, caller);
}
