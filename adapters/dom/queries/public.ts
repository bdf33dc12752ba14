/** What `furrow/dom` exports for queries, besides the queries themselves. */
import { nodeOf, targetOf, type Handle } from 'furrow';

import { createHidingCheck } from '../accessibility/hiding';

export type { ByTextOptions, SelectorOptions } from './options';

/** Whether the element is hidden from assistive technology, so that role queries pass over it. */
export function isInaccessible(element: Handle): boolean {
  if (!nodeOf(element, 'isInaccessible').isMounted) return true;
  return createHidingCheck()(targetOf(element, 'isInaccessible')) !== undefined;
}
