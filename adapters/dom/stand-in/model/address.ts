import { nodeGlobal } from '#core';

import { FIRST_URL } from './skeleton';

/** The page's own, since tests put mocks such as `{ createObjectURL }` in the global's place. */
export const { URL } = nodeGlobal;

/** The page's address. It is read from the global, which a test may have replaced with its own. */
export function currentUrl(): URL {
  const href = (globalThis as { location?: Partial<Location> }).location?.href;
  return new URL(href !== undefined && URL.canParse(href) ? href : FIRST_URL);
}
