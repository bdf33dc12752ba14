import { FIRST_URL } from './skeleton';

/** The page's address. It is read from the global, which a test may have replaced with its own. */
export function currentUrl(): URL {
  const href = (globalThis as { location?: Partial<Location> }).location?.href;
  return new URL(href !== undefined && URL.canParse(href) ? href : FIRST_URL);
}
