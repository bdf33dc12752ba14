/** How the core renders on the real page. */
import { viewForeignNodes } from '#core';
import type { Adapter, HostNode } from 'furrow';

import { isStandIn, setCurrentPage, type PagePlatform } from '../page';
import { rules } from '../rules';
import { joinTest, pageDocument } from './events';
import { isWindow, realNodeOf, viewOf } from './nodes';
import { realPage } from './page';
import { reactDomClient, type ReactDomClient } from './react-dom';
import { RealRoot } from './root';
import { strayPortalTops } from './stray-portals';

export const realPlatform: PagePlatform & Pick<Adapter, 'attach' | 'createRoot'> = {
  page: realPage,
  getRef: realNodeOf,
  createRoot(platform, options) {
    joinTest();
    return new RealRoot(reactDomClient() as ReactDomClient, pageDocument(), platform, options);
  },
  attach() {
    setCurrentPage(realPage);
    return realPage.body;
  },
};

/** What shows on `screen` although it is outside the document. */
export function strayPortals(): HostNode[] {
  return rules().queries.findsStrayPortals ? strayPortalTops().map((top) => viewOf(top)) : [];
}

function isRealNode(value: Partial<Node>): boolean {
  if (isStandIn(value) || typeof value.dispatchEvent !== 'function') return false;
  return typeof value.nodeType === 'number' || (isWindow(value) && !isStandIn(globalThis.document));
}

viewForeignNodes({ recognizes: isRealNode, view: viewOf });
