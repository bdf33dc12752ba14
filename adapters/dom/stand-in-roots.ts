/** All that `adapter.ts` takes from the stand-in page and from Furrow's own renderer. */
import type { Adapter, HostNode } from 'furrow';

import type { RendererHooks } from './events/renderer-hooks';
import { mayHandle } from './renderers/own/audience';
import { watchField } from './renderers/own/controls';
import { ownPlatform } from './renderers/own/platform';
import { delegationFor } from './renderers/own/react-events';
import { createRootOnStandIn } from './renderers/react-dom/on-stand-in';
import { reactDomPlatform } from './renderers/react-dom/platform';
import { pagePlatform as standInPagePlatform } from './stand-in/model/script-nodes';
import { standInPage } from './stand-in/page';
import { standInPlatform } from './stand-in/platform';

export { asEvent } from './renderers/own/controlled';
export { standInPage };

export const ownHooks: Omit<RendererHooks, 'aroundEvent'> = {
  delegationFor,
  mayHandle,
  onField: watchField,
};

/** The adapters of the roots on the stand-in page. `shared` is what every root has. */
export function joinStandIn(shared: Adapter): Record<'own' | 'reactDomOnStandIn', Adapter> {
  const own = { ...shared, ...standInPlatform, ...ownPlatform };
  Object.assign(standInPagePlatform, own);
  const createRoot = createRootOnStandIn;
  return {
    own,
    reactDomOnStandIn: { ...shared, ...standInPlatform, ...reactDomPlatform, createRoot },
  };
}

/** The stand-in's body, if anything is in it. */
export function standInBodies(): HostNode[] {
  return standInPage.body.firstChild ? [standInPage.body] : [];
}
