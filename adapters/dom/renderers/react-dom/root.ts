import { ForeignRoot, Outlet } from '#core';
import type { HostNode, Platform, RootOptions } from 'furrow';
import type { ReactNode } from 'react';
import type { Root, RootOptions as ReactDomOptions } from 'react-dom/client';

import { holdWindowErrors } from '../../events/window-errors';
import { domNodeOf, pageOf, type Container } from '../../page';
import { pageRules } from '../../rules';
import type { ReactDomClient } from './load';
import { removeSharedSheetsLater } from './shared-sheets';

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
export class ReactDomRoot extends ForeignRoot {
  readonly container: HostNode;
  readonly #ownElement: Element | undefined;

  constructor(client: ReactDomClient, platform: Platform, options: RootOptions) {
    const page = pageOf({ platform });
    const host = options.container ?? page.createContainer();
    const element = domNodeOf(host);
    const document = page.domNodeOf(page.document) as Document;
    super(platform, () => createRoot(client, element, options));
    if (options.container) {
      this.container = new Outlet(host, platform, this.fiber);
    } else {
      (host as Container).link.belongTo(platform, this.fiber);
      this.container = host;
      this.#ownElement = document.body.appendChild(element);
    }
    if (!pageRules().leavesErrorsToEnvironment) holdWindowErrors(document.defaultView as Window);
    removeSharedSheetsLater(document);
  }

  /** A test that empties the body takes out what portals put there, which React DOM expects to find. */
  override unmount(): void {
    if (this.isMounted && this.#ownElement?.isConnected === false) {
      for (const { target, hosts } of this.portals) {
        const loose = hosts()
          .map((host) => domNodeOf(host))
          .filter((node) => !node.parentNode);
        (target as Element).append(...loose);
      }
    }
    super.unmount();
  }

  override remove(): void {
    super.remove();
    this.#ownElement?.remove();
  }
}
