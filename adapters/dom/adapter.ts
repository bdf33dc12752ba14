/** Joins what the pages share to each of them, and picks the page for a root. */
import { sharedState } from '#core';
import { type Adapter, misuse, type RenderOptions, type RootOptions } from 'furrow';

import { DomElement } from './element';
import { dispatch } from './events/dispatch';
import { inspector } from './inspector';
import { pageOf, realDocument, setEnvironmentPage } from './page';
import { finders } from './queries/finders';
import { supplyCssEscape } from './real/css-escape';
import { pagePlatform as realPagePlatform } from './real/nodes';
import { realPage } from './real/page';
import { realPlatform, strayPortals } from './real/platform';
import { preloadReactDom, reactDomClient } from './real/react-dom';
import { mountedRoots } from './real/stray-portals';
import { noteMethods } from './real/unspied';
import { pagePlatform as standInPagePlatform } from './stand-in/model/skeleton';
import { standInPage } from './stand-in/page';
import { standInPlatform } from './stand-in/platform';
import { realPageCure } from './stand-in/real-page-cure';
import { warnOfUnknownOptions } from './unknown-options';

const shared = { name: 'DOM', Element: DomElement, dispatch, finders, inspect: inspector };

// With `mockRef`, a test can have roots on both pages. Then `screen` searches both.
const standIn: Adapter = {
  ...shared,
  ...standInPlatform,
  besideScreen: (screen) =>
    screen === standInPage.body && mountedRoots.size > 0 ? [realPage.body, ...strayPortals()] : [],
};
const real: Adapter = {
  ...shared,
  ...realPlatform,
  besideScreen(screen) {
    if (screen !== realPage.body) return [];
    return [...strayPortals(), ...(standInPage.body.firstChild ? [standInPage.body] : [])];
  },
};

const warned = sharedState('dom.warned', () => ({ ofNoReactDom: false }));

function warnOfNoReactDom(): void {
  if (warned.ofNoReactDom) return;
  warned.ofNoReactDom = true;
  console.warn(
    'This environment has a real document, but react-dom is not installed. So Furrow renders on ' +
      'its stand-in page, and `document` does not hold what it renders. Install the react-dom ' +
      'that matches your react: `npm install --save-dev react-dom`.',
  );
}

/** React DOM gives a ref the node itself, and offers no way to give it anything else. */
function forRoot({ mockRef }: RenderOptions, { container, hydrate }: RootOptions): Adapter {
  if (container && pageOf(container) === realPage && reactDomClient()) return real;
  if (hydrate || container?.type === '#document') {
    throw misuse(
      `Only React DOM can ${hydrate ? 'hydrate markup' : 'render a whole document'}, so this test ` +
        `needs the real page. ${realPageCure()}`,
    );
  }
  if (container) return standIn;
  if (!realDocument() || mockRef) return standIn;
  if (reactDomClient()) return real;
  warnOfNoReactDom();
  return standIn;
}

export const adapter: Adapter = { ...standIn, forRoot, checkOptions: warnOfUnknownOptions };

Object.assign(standInPagePlatform, standIn);
Object.assign(realPagePlatform, real);
setEnvironmentPage(() => (realDocument() ? realPage : standInPage));
const loadedIn = realDocument();
if (loadedIn) {
  for (const target of [loadedIn, loadedIn.defaultView as Window]) noteMethods(target);
  supplyCssEscape();
  preloadReactDom();
}
