/** The real page's share of a root's platform. */
import type { Adapter } from 'furrow';

import { isStandIn, setCurrentPage, type PagePlatform } from '../page';
import { joinTest } from './events';
import { isWindow } from './nodes';
import { realPage } from './page';

export const realPlatform: Pick<PagePlatform, 'page'> & Pick<Adapter, 'attach'> = {
  page: realPage,
  attach() {
    joinTest();
    setCurrentPage(realPage);
    return realPage.body;
  },
};

export function isRealNode(value: Partial<Node>): boolean {
  if (isStandIn(value) || typeof value.dispatchEvent !== 'function') return false;
  return typeof value.nodeType === 'number' || (isWindow(value) && !isStandIn(globalThis.document));
}
