import { ForeignRoot } from '#core';
import type { HostNode, Platform } from 'furrow';

import { holdWindowErrors } from '../../events/window-errors';
import { domNodeOf, pageOf } from '../../page';
import { lendElementTo } from './bare-portals';
import { reactDomClient, type ReactDomClient } from './load';
import { removeSharedSheetsLater } from './shared-sheets';

/** React DOM would report such an error as uncaught, and so fail a test whose tree has recovered. */
const HANDLERS = { onRecoverableError: (error: unknown): void => console.error(error) };

/** A root of React DOM's, in a `div` at the end of the body. */
export class ReactDomRoot extends ForeignRoot {
  readonly container: HostNode;

  constructor(platform: Platform) {
    const client = reactDomClient() as ReactDomClient;
    const container = pageOf({ platform }).createContainer();
    const element = domNodeOf(container);
    const document = element.ownerDocument;
    super(
      platform,
      () => client.createRoot(element, HANDLERS),
      (target) => lendElementTo(target, document),
    );
    container.link.belongTo(platform, this.fiber);
    this.container = container;

    document.body.appendChild(element);
    holdWindowErrors(document.defaultView as Window);
    removeSharedSheetsLater(document);
  }

  /** A test that empties the body takes out what portals put there, which React DOM expects to find. */
  override unmount(): void {
    if (this.isMounted && !domNodeOf(this.container).isConnected) {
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
    domNodeOf(this.container).remove();
  }
}
