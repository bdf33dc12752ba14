/** The build for browsers has no stand-in page. Every root is React DOM's, on the real one. */
import type { Adapter } from 'furrow';

import { realPlatform } from './real/platform';
import { reactDomPlatform } from './renderers/react-dom/platform';

export { batch as asEvent } from 'furrow';
export { realPage as standInPage } from './real/page';

export const ownHooks = {};

export function joinStandIn(shared: Adapter): Record<'own', Adapter> {
  return { own: { ...shared, ...realPlatform, ...reactDomPlatform } };
}

export function standInBodies(): [] {
  return [];
}
