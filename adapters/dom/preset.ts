/**
 * Whether this file runs under the Jest preset or the Vite plugin for Testing Library. Such a suite
 * comes from jsdom, so the page is as strict, and logs as much. To import the face is not enough.
 */
import { sharedState } from '#core';

const file = sharedState('dom.preset', () => ({ isUnder: false }));

export function enterPreset(): void {
  file.isUnder = true;
}

export function isUnderPreset(): boolean {
  return file.isUnder;
}
