/** There is no layout: every measure is 0, and scrolling or capturing a pointer does nothing. */
import { words } from '../../html/words';

export function emptyRect(): Omit<DOMRect, 'toJSON'> {
  return { x: 0, y: 0, width: 0, height: 0, top: 0, right: 0, bottom: 0, left: 0 };
}

const MEASURES = words(`clientHeight clientLeft clientTop clientWidth offsetHeight offsetLeft
  offsetTop offsetWidth scrollHeight scrollLeft scrollTop scrollWidth`);
const NO_EFFECT = words(`releasePointerCapture scroll scrollBy scrollIntoView scrollTo
  setPointerCapture`);

/** These are plain values on the prototype, so that a test can set its own on one node or on all. */
export const LAYOUT: object = {
  ...Object.fromEntries(Array.from(MEASURES, (name) => [name, 0])),
  ...Object.fromEntries(Array.from(NO_EFFECT, (name) => [name, (): void => {}])),
  offsetParent: null,
  getBoundingClientRect: emptyRect,
  getClientRects: (): DOMRect[] => [],
  getAnimations: (): Animation[] => [],
  hasPointerCapture: (): boolean => false,
};
