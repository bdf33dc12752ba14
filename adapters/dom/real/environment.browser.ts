/** What a browser needs of Furrow. */
import { isRunning, patch } from '#core';

import type { Page } from '../page';
import { stayOnPage } from './stay-on-page';
import { cancelModal, followTopLayer, lightDismiss } from './top-layer';

/**
 * React would put off the commit of a `ViewTransition` until the browser has pictured the page. It
 * commits at once if the call throws, as in a browser that lacks it.
 */
function commitWithoutAnimation(document: Document): void {
  patch(document, 'startViewTransition', {
    apply(start, receiver, args) {
      const isReacts = isRunning() && 'types' in Object(args[0]);
      if (isReacts) throw new TypeError('Furrow does not animate the transitions of React.');
      return Reflect.apply(start, receiver, args);
    },
  });
}

/** The browser knows of no pointer that a script's event names, and would throw in the handler. */
function allowPointerCapture(window: Window): void {
  for (const name of ['setPointerCapture', 'releasePointerCapture']) {
    patch(Element.prototype, name, {
      apply(call, receiver, args) {
        try {
          Reflect.apply(call, receiver, args);
        } catch (error) {
          const { isTrusted = true, pointerId } = Object(window.event) as Partial<PointerEvent>;
          const isScripts = !isTrusted && pointerId === args[0];
          if (!isScripts || (error as Error).name !== 'NotFoundError') throw error;
        }
      },
    });
  }
}

/** For when Furrow loads. */
export function preparePage(window: Window): void {
  // The line breaks of the runner's HTML would show in the body's text and in its snapshots.
  for (const node of Array.from(window.document.body.childNodes)) {
    if (node instanceof Text && !node.data.trim()) node.remove();
  }
  stayOnPage(window);
  followTopLayer(window);
  allowPointerCapture(window);
  commitWithoutAnimation(window.document);
}

export const topLayerActions: Pick<Page, 'cancelModal' | 'lightDismiss'> = {
  cancelModal,
  lightDismiss,
};
