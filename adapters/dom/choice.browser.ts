/** A browser has one page and one renderer. What asks for another is refused. */
import { misuse } from 'furrow';

import type { Choice } from './choice';
import { checkRenderer, getConfig, type RenderOptions } from './config';

const STAND_IN = "needs Furrow's own renderer and its stand-in page, which run only under Node.";

export function choose({ renderer = getConfig().renderer, mockRef }: RenderOptions): Choice {
  checkRenderer(renderer);
  if (mockRef) {
    throw misuse(
      `\`mockRef\` ${STAND_IN} In a browser a ref gets the real node: spy on its methods.`,
    );
  }
  if (renderer === 'furrow') {
    throw misuse(`\`renderer: 'furrow'\` ${STAND_IN} In a browser, leave the option out.`);
  }
  return 'reactDomOnRealPage';
}
