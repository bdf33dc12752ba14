import { replaceGlobal } from '#core';
import { misuse } from 'furrow';

import { realPageCure } from '../real-page-cure';

function refuse(): never {
  throw misuse(`axe could miss a violation on Furrow's stand-in page. ${realPageCure()}`);
}

/**
 * axe swallows the error of a check that meets a missing member, and would report a clean page.
 * It may load, since a set-up file often imports it for every test file, but it may not run.
 * Returns the way to stop watching for it.
 */
export function refuseAxe(): () => void {
  const restore = replaceGlobal('axe', undefined);
  let axe: unknown;
  Object.defineProperty(globalThis, 'axe', {
    configurable: true,
    get: () => axe,
    // axe makes itself a global first, and gets its methods afterwards.
    set(value: { version?: unknown } | undefined): void {
      axe = value;
      if (typeof value?.version !== 'string') return;
      Object.defineProperty(value, 'run', {
        configurable: true,
        enumerable: true,
        get: () => refuse,
        set() {},
      });
    },
  });
  return restore;
}
