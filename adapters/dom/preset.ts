/**
 * Whether this file runs under the Jest preset or the Vite plugin for Testing Library. Such a suite
 * comes from jsdom, so the page is as strict, and logs as much. To import the face is not enough.
 */
import { sharedState } from '#core';

const file = sharedState('dom.preset', () => ({ isUnder: false, waiting: [] as (() => void)[] }));

export function enterPreset(): void {
  file.isUnder = true;
  for (const change of file.waiting.splice(0)) change();
}

/** For a change to the page's classes, which may load before the preset's set-up or after it. */
export function whenUnderPreset(change: () => void): void {
  if (file.isUnder) change();
  else file.waiting.push(change);
}

export function isUnderPreset(): boolean {
  return file.isUnder;
}
