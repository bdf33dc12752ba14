import { ForeignRoot, Outlet } from '#core';
import type { HostNode, Platform, RootOptions } from 'furrow';
import type { ReactNode } from 'react';
import type { Root, RootOptions as ReactDomOptions } from 'react-dom/client';

import { realNodeOf, viewAsContainer } from './nodes';
import type { ReactDomClient } from './react-dom';
import { learnReactKeys } from './react-keys';
import { removeSharedSheetsLater } from './shared-sheets';
import { mountedRoots } from './stray-portals';
import { createDiv } from './unspied';

interface LegacyReactDom {
  render(tree: ReactNode, container: Element): void;
  hydrate(tree: ReactNode, container: Element): void;
  unmountComponentAtNode(container: Element): void;
}

/** React 18's `ReactDOM.render`, in the shape of what `createRoot` gives. */
function createLegacyRoot(element: Element, { hydrate }: RootOptions): Root {
  const reactDom = require('react-dom') as LegacyReactDom;
  if (hydrate) reactDom.hydrate(hydrate.tree, element);
  else reactDom.render(null, element);
  const root: Root = {
    render: (tree) => reactDom.render(tree, element),
    unmount: () => reactDom.unmountComponentAtNode(element),
  };
  return Object.assign(root, { _internalRoot: Reflect.get(element, '_reactRootContainer') });
}

function createRoot(client: ReactDomClient, element: Element, options: RootOptions): Root {
  if (options.isLegacy) return createLegacyRoot(element, options);
  // React DOM would report it as uncaught, and so fail a test whose tree has recovered.
  const { hydrate, onCaughtError, onRecoverableError = (error) => console.error(error) } = options;
  const handlers = { onCaughtError, onRecoverableError } as ReactDomOptions;
  return hydrate
    ? client.hydrateRoot(element, hydrate.tree, handlers)
    : client.createRoot(element, handlers);
}

/** A root of React DOM's: in the container that a test gave, or in a `div` at the end of the body. */
export class RealRoot extends ForeignRoot {
  readonly container: HostNode;
  readonly #ownElement: Element | undefined;

  constructor(
    client: ReactDomClient,
    document: Document,
    platform: Platform,
    options: RootOptions,
  ) {
    const given = options.container;
    const element = given ? realNodeOf(given) : createDiv(document);
    super(platform, () => createRoot(client, element, options));
    learnReactKeys(element);
    this.#ownElement = given ? undefined : document.body.appendChild(element);
    this.container = given
      ? new Outlet(given, platform, this.fiber)
      : viewAsContainer(element, platform, this.fiber);
    mountedRoots.add(this);
    removeSharedSheetsLater(document);
  }

  /** A test that empties the body takes out what portals put there, which React DOM expects to find. */
  override unmount(): void {
    if (this.isMounted && this.#ownElement?.isConnected === false) {
      for (const { target, hosts } of this.portals) {
        const loose = hosts()
          .map((host) => realNodeOf(host))
          .filter((node) => !node.parentNode);
        (target as Element).append(...loose);
      }
    }
    super.unmount();
  }

  remove(): void {
    mountedRoots.delete(this);
    this.#ownElement?.remove();
  }
}
