/** In a browser, React DOM is imported with Furrow, so that a bundler finds it before any test runs. */
import { version } from 'react-dom';
import { createRoot } from 'react-dom/client';

import { fitsReact, mismatch } from './versions';

export function preloadReactDom(): void {}

export function reactDomClient(): { createRoot: typeof createRoot } {
  if (!fitsReact(version)) throw mismatch(version);
  return { createRoot };
}
