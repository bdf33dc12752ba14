/** Joins what all roots share to a page and a renderer. Only this file and `stand-in-roots.ts` know them all. */
import { ForeignRoot, viewForeignNodes } from '#core';
import type { Adapter, HostChild, HostNode } from 'furrow';

import { choose, type Choice } from './choice';
import { DomElement } from './element';
import { dispatch } from './events/dispatch';
import { rendererHooks, type RendererHooks } from './events/renderer-hooks';
import { noteMethods } from './events/unspied';
import { strayPortalTops } from './html/stray-portals';
import { inspector } from './inspector';
import { HOST, isStandIn, pageOf, realDocument, setEnvironmentPage } from './page';
import { finders } from './queries/finders';
import { preparePage } from './real/environment';
import { pagePlatform as realPagePlatform, viewOf } from './real/nodes';
import { realPage } from './real/page';
import { isRealNode, realPlatform } from './real/platform';
import { watchingHandlers } from './renderers/react-dom/handlers';
import { reactDomPlatform } from './renderers/react-dom/platform';
import { asEvent, joinStandIn, ownHooks, standInBodies, standInPage } from './stand-in-roots';
import { warnOfUnknownOptions } from './unknown-options';

function hostOfNode(node: object): HostChild {
  return isStandIn(node) ? node[HOST] : viewOf(node);
}

/** With `mockRef`, a test can have roots on both pages. Then `screen` searches both. */
function besideScreen(screen: HostNode): HostNode[] {
  if (screen !== pageOf(screen).body) return [];
  const bodies = [
    ...(ForeignRoot.all.some((root) => pageOf(root).isReal) ? [realPage.body] : []),
    ...standInBodies(),
  ];
  const strays = strayPortalTops().map(hostOfNode) as HostNode[];
  return [...bodies.filter((body) => body !== screen), ...strays];
}

const shared = {
  name: 'DOM',
  Element: DomElement,
  dispatch,
  finders,
  inspect: inspector,
  besideScreen,
};

export const adapters: Record<Choice, Adapter> = {
  ...joinStandIn(shared),
  reactDomOnRealPage: { ...shared, ...realPlatform, ...reactDomPlatform },
};

export const adapter: Adapter = {
  ...adapters.own,
  forRoot: (options, ofRoot) => adapters[choose(options, ofRoot)],
  checkOptions: warnOfUnknownOptions,
};

function guestPlatform(container: object): Adapter | undefined {
  if (isStandIn(container)) return adapters.reactDomOnStandIn;
  return isRealNode(container) ? adapters.reactDomOnRealPage : undefined;
}

Object.assign(realPagePlatform, adapters.reactDomOnRealPage);
Object.assign(rendererHooks, {
  aroundEvent: (target, action) => asEvent(() => watchingHandlers(target, action)),
  ...ownHooks,
} satisfies RendererHooks);
viewForeignNodes({ recognizes: isRealNode, view: hostOfNode, guestPlatform });
setEnvironmentPage(() => (realDocument() ? realPage : standInPage));
const loadedIn = realDocument();
if (loadedIn) {
  for (const target of [loadedIn, loadedIn.defaultView as Window]) noteMethods(target);
  preparePage(loadedIn.defaultView as Window);
}
