/** Picks the page and the renderer of a root. */
import { sharedState } from '#core';
import { misuse, type RootOptions } from 'furrow';

import { checkRenderer, getConfig, type RenderOptions } from './config';
import { pageOf, realDocument } from './page';
import { isInstalled, reactDomClient } from './renderers/react-dom/load';

export type Choice = 'own' | 'reactDomOnStandIn' | 'reactDomOnRealPage';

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

/** What only React DOM can do, if the root is to do any of it. */
function needOf({ container, hydrate }: RootOptions): string | undefined {
  if (hydrate) return 'To hydrate markup';
  return container?.type === '#document' ? 'To render a whole document' : undefined;
}

function askedRenderer({ renderer, mockRef }: RenderOptions): RenderOptions['renderer'] {
  const config = getConfig();
  // A render's own `mockRef` goes before the configured renderer, as it does before the real page.
  const asked = renderer ?? (mockRef === config.mockRef ? config.renderer : undefined);
  checkRenderer(asked);
  if (asked !== 'react-dom' || !mockRef) return asked;
  throw misuse(
    "`mockRef` cannot go with `renderer: 'react-dom'`: React DOM gives a ref the node itself. " +
      "Spy on the node's methods, or pass `renderer: 'furrow'`.",
  );
}

export function choose(options: RenderOptions, ofRoot: RootOptions): Choice {
  const asked = askedRenderer(options);
  const { container } = ofRoot;
  const isReal = container ? pageOf(container).isReal : realDocument() !== undefined;
  const need = asked === 'react-dom' ? "For `renderer: 'react-dom'`" : needOf(ofRoot);
  if (need && !isInstalled()) {
    throw misuse(
      `${need}, the project needs react-dom. Install the one that matches its react: \`npm install --save-dev react-dom\`.`,
    );
  }
  if (need) return isReal ? 'reactDomOnRealPage' : 'reactDomOnStandIn';
  if (!isReal || (!container && (asked === 'furrow' || options.mockRef))) return 'own';
  if (reactDomClient()) return 'reactDomOnRealPage';
  warnOfNoReactDom();
  return 'own';
}
