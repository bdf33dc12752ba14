import { ForeignRoot, type HostNode, type Platform } from 'furrow';

import { viewAsContainer } from './nodes';
import type { ReactDomClient } from './react-dom';
import { mountedRoots } from './stray-portals';

/** A root of React DOM's, in a `div` of its own at the end of the body. */
export class RealRoot extends ForeignRoot {
  readonly container: HostNode;
  readonly #element: Element;

  constructor(client: ReactDomClient, document: Document, platform: Platform) {
    const element = document.createElement('div');
    // React DOM would report it as uncaught, and so fail a test whose tree has recovered.
    const onRecoverableError = (error: unknown): void => console.error(error);
    super(platform, () => client.createRoot(element, { onRecoverableError }));
    this.#element = document.body.appendChild(element);
    this.container = viewAsContainer(element, platform, this.fiber);
    mountedRoots.add(this);
  }

  remove(): void {
    mountedRoots.delete(this);
    this.#element.parentNode?.removeChild(this.#element);
  }
}
