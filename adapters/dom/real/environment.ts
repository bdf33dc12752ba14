/** What jsdom and happy-dom need of Furrow, and what they cannot do. A browser has a twin of this. */
import type { Page } from '../page';
import { supplyCssEscape } from './css-escape';

/** For when Furrow loads. */
export function preparePage(_window: Window): void {
  supplyCssEscape();
}

/** Neither knows which dialog is modal, nor has it popovers. */
export const topLayerActions: Pick<Page, 'cancelModal' | 'lightDismiss'> = {
  cancelModal() {},
  lightDismiss() {},
};
