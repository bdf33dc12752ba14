/** What React Testing Library gets in place of React DOM, in a project that has none. */
import type { ReactNode } from 'react';

import { Mount, reactAct, sharedState } from '#core';
import type { HostNode, RootOptions } from 'furrow';

import { adapter, findHost, ownRoots, realDocument } from '../../../dom/internal';

interface Root {
  render(tree: ReactNode): void;
  unmount(): void;
}

const CURE = 'Install the one that matches your react: `npm install --save-dev react-dom`.';

const notice = sharedState('rtl.fallback', () => ({ isGiven: false }));

function createRoot(container: Node, options: RootOptions): Root {
  if (realDocument()) {
    throw new Error(
      `Only React DOM can render into this environment's document, and react-dom is not installed. ${CURE} ` +
        'Or name no test environment, for the stand-in page.',
    );
  }
  if (!notice.isGiven) {
    notice.isGiven = true;
    console.warn(
      "react-dom is not installed, so Testing Library's `render` falls back to Furrow's own " +
        `renderer, which logs none of React DOM's warnings. ${CURE}`,
    );
  }
  const mount = new Mount(adapter, {}, { ...options, container: findHost(container) as HostNode });
  ownRoots.set(container, mount.container);
  return { render: (tree) => mount.renderBare(tree), unmount: () => mount.unmount() };
}

function hydrateRoot(): never {
  throw new Error(`Only React DOM can hydrate markup, and react-dom is not installed. ${CURE}`);
}

export const reactDomModules: Record<string, object> = {
  'react-dom': {},
  'react-dom/client': { createRoot, hydrateRoot },
  'react-dom/test-utils': { act: reactAct },
};
