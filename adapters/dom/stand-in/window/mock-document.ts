import { guardGlobals, onFileEnd, sharedState } from '#core';

import { realDocument } from '../../page';
import { installGlobals, type PageGlobals, type PageOptions } from './globals';

export interface MockDocumentResult {
  /** Takes the globals away again, with the listeners on them. It can be repeated. */
  restore(): void;
}

const state = sharedState('dom.mockDocument', () => ({
  active: null as MockDocumentResult | null,
  /** The page that the runner's set-up opened. It is not a test's to take away. */
  ofRunner: null as PageGlobals | null,
}));

/**
 * Gives the node environment the stand-in page's `document`, `window` and classes, for the rest of
 * the test file. Where the environment has a document, it does nothing.
 */
export function mockDocument(): MockDocumentResult {
  if (realDocument() || state.ofRunner) return { restore() {} };
  if (state.active) return state.active;

  const globals = installGlobals({});
  guardGlobals();
  const mock: MockDocumentResult = {
    restore() {
      if (state.active !== mock) return;
      state.active = null;
      globals.remove();
    },
  };
  onFileEnd(mock.restore);
  return (state.active = mock);
}

/**
 * The same page, for a runner's set-up. It is never taken away: where files share their modules, a
 * library still counts on the styles and listeners that it added in an earlier file.
 */
export function openPage(options: PageOptions): PageGlobals | null {
  if (realDocument()) return null;
  state.active?.restore();
  return (state.ofRunner ??= installGlobals(options));
}
