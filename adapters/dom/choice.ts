/** Picks the page and the renderer of a root. */
import { sharedState } from '#core';
import { misuse, type RootOptions } from 'furrow';

import { checkRenderer, getConfig, type RenderOptions } from './config';
import { realDocument } from './page';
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

export function choose(options: RenderOptions, { container }: RootOptions): Choice {
  // Only a face gives a container, and only for want of React DOM.
  if (container) return 'own';
  const asked = askedRenderer(options);
  if (asked === 'react-dom') {
    if (isInstalled()) return realDocument() ? 'reactDomOnRealPage' : 'reactDomOnStandIn';
    throw misuse(
      "`renderer: 'react-dom'` needs the react-dom that matches your react, and none is " +
        'installed. Run `npm install --save-dev react-dom`, or leave the option out.',
    );
  }
  if (!realDocument() || asked === 'furrow' || options.mockRef) return 'own';
  if (reactDomClient()) return 'reactDomOnRealPage';
  warnOfNoReactDom();
  return 'own';
}
